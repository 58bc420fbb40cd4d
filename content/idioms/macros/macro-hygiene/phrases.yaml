- id: own-name
  code:
    clojure: |
      `(let [value# ~a] …)
    common-lisp: |
      (let ((value (gensym)))
        `(let ((,value ,a)) …))
    rust: ($a:expr, $b:expr) => {{ let value = $a; … }};
    elixir: |
      quote do
        value = unquote(a)
        …
      end
