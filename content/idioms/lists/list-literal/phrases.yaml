- id: literal
  label: Write one out
  holes: { a: str, b: str, c: str }
  code:
    python: '[a, b, c]'
    clojure: '[a b c]'
    scala: List(a, b, c)
    go: '[]string{a, b, c}'

- id: empty
  label: An empty one
  code:
    python: moons = []
    clojure: (def moons [])
    scala: val moons = List.empty[String]
    go: var moons []string

- id: length
  label: Its length
  holes: { xs: ['list[int]', 'list[str]'] }
  code:
    python: len(xs)
    clojure: (count xs)
    scala: xs.length
    go: len(xs)
