- id: make
  label: Make one
  holes: { text: str, n: int }
  code:
    python: (text, n)
    clojure: '[text n]'
    scala: (text, n)
    go: |
      type Entry struct { Name string; Age int }
      entry := Entry{text, n}
      => entry

- id: second
  label: Read a part
  holes: { pair: 'tuple[str, int]' }
  code:
    python: pair[1]
    clojure: (second pair)
    scala: pair(1)
    go: pair.Second
