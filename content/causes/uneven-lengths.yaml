title: Lists of unequal length are cut, padded or refused
harm: 2
text: >
  Python's `zip` and Clojure's `map` stop at the end of the shortest list and drop the rest. Scala's `transpose`
  throws instead, and a loop that follows one list runs off the end of a shorter one, which fails in Go, Java and
  Rust and gives `undefined` in JavaScript. Decide what a short row means before the data does.
when: the lists have different lengths
condition: uneven
