title: Work happens later or sooner than it reads
harm: 1
text: >
  Clojure's `map` and `for`, Scala's views, Java's streams and Rust's iterators do nothing until they are read, which
  may be after the `try` or the open file has ended. Scala's lists and futures do everything at once. Side effects and
  errors move with the work.
