title: Assigning a struct copies it
harm: 1
text: >
  Python, Ruby and the JVM pass references, so a change made through any name reaches the one object. Go copies a
  struct when it is assigned, passed or ranged over, and the change goes to the copy. A method in Rust that returns a
  struct by value hands out a copy in the same way.
