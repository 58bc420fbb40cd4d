title: A last group that is too short is kept or dropped
harm: 1
text: >
  When items do not fill the last batch or window, one call keeps the short group and its look-alike drops it.
  Clojure's `partition` drops it, and Scala's `sliding` returns one even when the whole input is shorter than the
  window.
when: the items do not fill a group
condition: out-of-range
