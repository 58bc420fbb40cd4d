- id: repeat
  holes: { text: str, n: int(-20..50) }
  code:
    python: text * n
    clojure: |
      (require '[clojure.string :as str])
      (str/join (repeat n text))
    scala: text * n
    go: |
      import "strings"
      strings.Repeat(text, max(0, n))
