title: Fixed-width integers overflow
harm: 1
text: >
  An integer in Python or Ruby grows as far as it needs to. Scala's `Int` and Java's `int` have 32 bits and Go's `int`
  has 64, and all three wrap around without a word. Clojure throws at 64 bits, Rust panics in a debug build, and a
  JavaScript number starts to lose digits at 2⁵³.
when: a value does not fit in the integer type
condition: { any: [result-beyond-32-bits, { above: 46341 }] }
