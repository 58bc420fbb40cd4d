title: Impossible arithmetic gives NaN or infinity, not an error
harm: 2
text: >
  Python raises for a float divided by zero, the root of a negative number or the mean of nothing. Go, Rust,
  JavaScript and the JVM's doubles return `NaN` or an infinity, which then spreads through every later sum.
when: the operation has no finite answer
condition: reference-fails
