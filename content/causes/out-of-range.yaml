title: An index out of range wraps, is clamped or fails
harm: 1
text: >
  Python counts a negative index from the end, and trims a slice to fit. Clojure's `subs` and `subvec`, Java's lists,
  and slices in Go and Rust fail instead. Scala's `take` and `slice` trim but treat a negative position as zero, and
  JavaScript's `xs[i]` gives `undefined`.
when: a position is negative or past the end
condition: out-of-range
