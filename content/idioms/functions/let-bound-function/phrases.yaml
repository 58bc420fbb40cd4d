- id: function
  label: A function in a variable
  code:
    clojure: (let [… grow (fn [n] …) … (grow n) …] …)
    common-lisp: (let* (… (grow (lambda (n) …))) … (funcall grow n) …)

- id: recursive
  label: One that calls itself
  code:
    clojure: (let [… after (fn after [days n] …)] …)
    common-lisp: (labels ((after (days n) …)) …)
