title: Cleanup runs at another moment
harm: 1
text: >
  `finally` and `with` clean up when their block ends. Go's `defer` waits for the function that holds it, which is too
  late in a loop and too soon in a helper. Rust cleans up when a value's owner goes, and at once if it has none, and
  JavaScript never cleans up a generator that is abandoned.
