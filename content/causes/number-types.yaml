title: Integers and floats are kept apart
harm: 1
text: >
  In Python `/` always gives a float, and `2 == 2.0`. Elsewhere two integers divide to an integer or, in Clojure, to
  a ratio, and a whole float may be unequal to the integer or refuse to be cast to it. Convert one side on purpose.
