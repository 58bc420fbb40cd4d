title: A buffered writer keeps its data until told
harm: 1
text: >
  In Python, leaving a `with` block flushes the file and closes it. In Go the buffer, the CSV writer or the compressor
  is a value of its own, and closing the file under it does not empty it. Rust's `BufWriter` waits until it is
  dropped. Flush or close it before the result is read, and check the error.
