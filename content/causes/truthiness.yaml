title: Zero and empty may be true
harm: 1
text: >
  Python treats 0, empty text and empty collections as false. Clojure and Ruby treat only `nil` and `false` so,
  JavaScript counts an empty array as true, and Go, Java, Scala and Rust want a real boolean. Every `if x` and `x or y`
  needs to say what it tests.
when: a value is zero, empty or false
condition: falsy
