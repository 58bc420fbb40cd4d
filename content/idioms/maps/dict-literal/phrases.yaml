- id: literal
  label: Create
  holes: { a: int, b: int }
  code:
    python: '{"width": a, "height": b}'
    clojure: '{"width" a, "height" b}'
    scala: Map("width" -> a, "height" -> b)
    go: 'map[string]int{"width": a, "height": b}'
    java: Map.of("width", a, "height", b)
    typescript: new Map([["width", a], ["height", b]])
    rust: |
      use std::collections::HashMap;
      HashMap::from([("width", a), ("height", b)])
    ruby: |
      { "Peru" => "Lima", "Kenya" => "Nairobi" }
    common-lisp: |
      '(("Peru" . "Lima") ("Kenya" . "Nairobi"))

- id: read
  label: Read a key
  holes: { d: 'map[str, int]', key: str }
  code:
    python: d[key]
    clojure: (get d key)
    scala: d(key)
    go: d[key]
    java: d.get(key)
    typescript: d.get(key)
    rust: d[key]
    ruby: capitals["Peru"]
    common-lisp: |
      (cdr (assoc "Peru" capitals :test #'string=))
  differs:
    - { in: [clojure, go], cause: quiet-failure, when: the key is missing }
    - { in: [java, typescript], cause: quiet-failure, when: the key is missing }

- id: size
  label: Count the entries
  holes: { d: 'map[str, int]' }
  code:
    python: len(d)
    clojure: (count d)
    scala: d.size
    go: len(d)
    java: d.size()
    typescript: d.size
    rust: d.len()
    ruby: capitals.size
    common-lisp: (length capitals)
