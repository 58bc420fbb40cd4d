- id: literal
  label: Create
  holes: { a: int, b: int }
  code:
    python: '{"width": a, "height": b}'
    clojure: '{"width" a, "height" b}'
    scala: Map("width" -> a, "height" -> b)
    go: 'map[string]int{"width": a, "height": b}'

- id: read
  label: Read a key
  holes: { d: 'map[str, int]', key: str }
  code:
    python: d[key]
    clojure: (get d key)
    scala: d(key)
    go: d[key]
  differs:
    - { in: [clojure, go], cause: quiet-failure, when: the key is missing }

- id: size
  label: Count the entries
  holes: { d: 'map[str, int]' }
  code:
    python: len(d)
    clojure: (count d)
    scala: d.size
    go: len(d)
