title: Whitespace at the edge of a line is handled differently
harm: 2
text: >
  In Python and on the JVM, `$` also matches before a final newline, and in Go, Rust and JavaScript it does not.
  Functions that remove indentation disagree over that newline too, and over tabs and trailing spaces. Text read from a
  file nearly always ends with a newline, which some line readers keep and which leaves a plain split with an empty
  last piece.
when: the text ends with a newline, or has tabs or trailing spaces
condition: { text: '\s$| \n|\t' }
