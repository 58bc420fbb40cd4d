title: Assigning a struct copies it
harm: 1
text: >
  Python, Ruby and the JVM pass references, so a change made through any name reaches the one object. Go copies a
  struct when it is assigned, passed or ranged over, and the change goes to the copy. Rust does the same with a type
  that is `Copy`, and with a struct that a method builds for you.
