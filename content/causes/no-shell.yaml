title: A command line is not given to a shell
harm: 3
text: >
  Python's `shell=True`, Ruby's backticks and Node's `exec` hand a whole line to a shell. The usual calls in Go, Rust
  and on the JVM start one program directly, so nothing reads pipes or wildcards, and most do not even split the
  words. Pass the arguments one by one, or run `sh -c` yourself.
