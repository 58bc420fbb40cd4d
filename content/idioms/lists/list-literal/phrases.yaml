- id: literal
  label: Write one out
  holes: { a: str, b: str, c: str }
  code:
    python: '[a, b, c]'
    clojure: '[a b c]'
    scala: List(a, b, c)
    go: '[]string{a, b, c}'
    java: List.of(a, b, c)
    typescript: |
      [a, b, c]
    rust: vec![a, b, c]
    ruby: |
      %w[Mercury Venus Earth]
    common-lisp: (list "Mercury" "Venus" "Earth")

- id: empty
  label: An empty one
  code:
    python: moons = []
    clojure: (def moons [])
    scala: val moons = List.empty[String]
    go: var moons []string
    java: var moons = new ArrayList<String>();
    typescript: |
      const moons: string[] = [];
    rust: |
      let moons: Vec<&str> = Vec::new();
    ruby: moons = []

- id: length
  label: Its length
  holes: { xs: ['list[int]', 'list[str]'] }
  code:
    python: len(xs)
    clojure: (count xs)
    scala: xs.length
    go: len(xs)
    java: xs.size()
    typescript: xs.length
    rust: xs.len()
    ruby: planets.size
