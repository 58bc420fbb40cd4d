title: A value has one owner
harm: 3
text: >
  In Rust, passing or assigning a value moves it, unless it is `Copy` as numbers are, and its owner may not change it
  while it is borrowed. Code that shares freely under a garbage collector does not compile until it says who owns what.
