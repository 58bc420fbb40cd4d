title: Splitting drops or keeps empty pieces
harm: 1
text: >
  Python, Go, Rust and JavaScript keep every empty field that a split makes. The JVM and Ruby drop those at the end
  unless the limit is -1, so a row whose last cells are blank comes back short. Splitting on a whitespace pattern
  adds an empty piece at the start instead, and regex engines disagree over matches of no length.
when: a piece is empty, or the text is
condition: { any: [empty, { result: "''" }, { text: '^\s|\s$' }] }
