title: Exiting may skip the cleanup
harm: 2
text: >
  Python's `sys.exit` and Ruby's `exit` raise an exception, so every `finally` or `ensure` runs on the way out. On the
  JVM, in Go, in Rust and in Node the exit call never unwinds the stack, and `finally`, `defer` and `drop` are
  skipped. Return the status, and exit from the outermost function.
