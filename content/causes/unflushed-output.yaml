title: A buffered writer keeps its data until told
harm: 1
text: >
  In Python, leaving a `with` block flushes the file and closes it. Closing a file in Go does not empty the buffer, CSV
  writer or compressor on top of it, and Rust's `BufWriter` waits until it is dropped. Flush or close the writer before
  the result is read, and check the error.
