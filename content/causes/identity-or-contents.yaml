title: Equality may compare identity or contents
harm: 1
text: >
  `==` on Python's lists and dataclasses compares what they hold. On any object in Java or JavaScript, on JVM arrays
  and on Go pointers, it asks whether the two are the same object. Sets and map keys follow the same rule, except that
  Java's call `equals`.
