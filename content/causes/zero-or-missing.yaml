title: A stored zero or null looks like a missing value
harm: 1
text: >
  Go gives a zero for a key or field that is absent, Clojure's `or` passes over a stored `nil` or `false`, and
  JavaScript's `||` passes over 0 and empty text too. Code that takes the short way cannot tell a deliberate 0 or null
  from nothing at all. Ask whether the value is present.
when: a stored value is zero, empty or null
condition: { any: [falsy, none] }
