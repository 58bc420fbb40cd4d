title: Equality may compare identity or contents
harm: 1
text: >
  `==` on Python's lists and dataclasses compares what they hold. On JVM arrays, Go pointers and JavaScript objects
  it asks whether the two are the same object. Sets and map keys follow the same rule.
