- id: strings
  label: Strings
  holes: { sep: str, items: 'list[str]' }
  code:
    python: sep.join(items)
    clojure: |
      (require '[clojure.string :as str])
      (str/join sep items)
    scala: items.mkString(sep)
    go: |
      import "strings"
      strings.Join(items, sep)

- id: numbers
  label: Numbers
  holes: { sep: str, xs: 'list[int]' }
  code:
    python: sep.join(map(str, xs))
    clojure: |
      (require '[clojure.string :as str])
      (str/join sep xs)
    scala: xs.mkString(sep)
    go: |
      import "strconv"
      import "strings"
      var parts []string
      for _, x := range xs { parts = append(parts, strconv.Itoa(x)) }
      joined := strings.Join(parts, sep)
      => joined
