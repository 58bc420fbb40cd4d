title: Ties are settled differently
harm: 1
text: >
  Python's sort keeps equal items in their order, also in reverse, and `max` returns the first of several. Go's
  `SortFunc` may reorder them, Clojure's `max-key` and Rust's `max_by_key` return the last, and reversing a sorted
  list flips them.
when: two items rank the same
condition: { any: [ties, other-order] }
