title: A failure comes back as a value
harm: 1
text: >
  Where Python raises for a missing key, an empty collection or text that does not parse, Clojure often returns
  `nil`, Go a zero value, JavaScript `undefined`, and Java `null` or -1. No handler runs, and the stand-in travels
  on until something else trips over it. The `None` of Rust is safer, since the compiler makes the caller
  deal with it.
when: the input has no valid answer
condition: reference-fails
