title: Languages disagree on what is whitespace
harm: 2
text: >
  Python, Go, Rust and JavaScript treat the non-breaking space as whitespace. The JVM's `isWhitespace` leaves it
  out, its older `trim` and its regex `\s` know only ASCII, and so does Go's `\s`. Text copied from a web page or a
  spreadsheet often holds one.
when: the text has a space outside ASCII, such as a non-breaking one
condition: { text: '[\u0085\u00A0\u2000-\u200A\u2028\u2029\u202F\u3000]' }
