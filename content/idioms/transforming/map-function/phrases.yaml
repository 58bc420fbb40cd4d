- id: each
  label: With an expression
  holes: { xs: 'list[int]' }
  code:
    python: '[x + 1 for x in xs]'
    clojure: (map inc xs)
    scala: xs.map(_ + 1)
    go: |
      ys := make([]int, len(xs))
      for i, x := range xs { ys[i] = x + 1 }
      => ys

- id: named-function
  label: With a named function
  holes: { words: 'list[str]' }
  code:
    python: list(map(str.upper, words))
    clojure: |
      (require '[clojure.string :as str])
      (map str/upper-case words)
    scala: words.map(_.toUpperCase)
    go: |
      import "strings"
      upper := make([]string, len(words))
      for i, w := range words { upper[i] = strings.ToUpper(w) }
      => upper
  differs:
    - { in: go, cause: case-mapping, when: 'a letter''s capital is several letters, as with ß' }
