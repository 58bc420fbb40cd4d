title: Integer division rounds toward zero
harm: 1
text: >
  Python and Ruby round a quotient down, and give the remainder the sign of the divisor. Go, Rust, Java, Scala and
  Clojure's `quot` and `rem` cut toward zero, so the remainder takes the sign of the dividend, as it does with
  JavaScript's `%`. The two agree until one operand is negative, which tests rarely try.
when: one operand is negative
condition: negative
