title: Not everything can be ordered in the same way
harm: 2
text: >
  Python's `<`, `min` and `max` work on text, and compare lists item by item. Clojure's take only numbers, and its
  `compare` puts a shorter vector first whatever it holds. JavaScript's `sort` compares numbers as text, and Rust's
  refuses floats.
when: the items are not numbers
condition: other-fails
