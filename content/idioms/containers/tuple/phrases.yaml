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
    java: Map.entry(text, n)
    typescript: |
      [text, n] as const
    rust: (text, n)
    ruby: |
      ["ann", 31, true]
    erlang: |
      {"ann", 31, true}
    fsharp: ("ann", 31, true)

- id: second
  label: Read a part
  holes: { pair: 'tuple[str, int]' }
  code:
    python: pair[1]
    clojure: (second pair)
    scala: pair(1)
    go: pair.Second
    java: pair.getValue()
    typescript: pair[1]
    rust: pair.1
    ruby: entry[1]
    erlang: element(2, Entry)
    fsharp: let _, age, _ = entry
