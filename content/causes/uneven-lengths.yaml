title: Lists of unequal length are cut, padded or refused
harm: 2
text: >
  Python's `zip` and Clojure's `map` stop at the end of the shortest list and drop the rest. Scala's `transpose`
  throws instead, and a Go loop that follows one slice runs off the end of a shorter one. Decide what a short row
  means before the data does.
when: the lists have different lengths
condition: uneven
