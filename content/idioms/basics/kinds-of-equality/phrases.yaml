- id: contents
  label: The same contents
  code:
    clojure: (= order twin)
    ruby: order == twin
    common-lisp: (equal order twin)
    java: order.equals(twin)

- id: identity
  label: The same object
  code:
    clojure: (identical? order twin)
    ruby: order.equal?(twin)
    common-lisp: (eq order twin)
    java: order == twin

- id: numbers
  label: Numbers of different types
  code:
    clojure: (== 2 2.0)
    ruby: 2 == 2.0
    common-lisp: (= 2 2.0)
    java: |
      2 == 2.0

- id: any-case
  label: Text in any case
  code:
    clojure: (String/.equalsIgnoreCase "tea" "TEA")
    ruby: |
      "tea".casecmp?("TEA")
    common-lisp: (equalp "tea" "TEA")
    java: |
      "tea".equalsIgnoreCase("TEA")
