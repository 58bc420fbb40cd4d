title: Integers and floats are kept apart
harm: 1
text: >
  In Python `/` always gives a float, and `2 == 2.0`. In Go, Rust, Scala, Java and Ruby two integers divide to an
  integer, and in Clojure to a ratio. A whole float may also be unequal to the integer, and a conversion to an integer
  drops the fraction without a word.
