- id: at-most
  label: At most n cuts
  holes: { text: str, n: int }
  code:
    python: text.split(" ", n)
    clojure: |
      (require '[clojure.string :as str])
      (str/split text #" " (inc n))
    scala: text.split(" ", n + 1)
    go: |
      import "strings"
      strings.SplitN(text, " ", n+1)
  differs:
    - { in: [clojure, scala], cause: negative-count, holes: n, when: n is -1 and the text ends with a space }
    - { in: go, cause: negative-count, holes: n, when: n is -1 }

- id: from-right
  label: One cut, from the right
  holes: { text: str }
  code:
    python: text.rsplit("/", 1)
    clojure: |
      (require '[clojure.string :as str])
      (if-let [i (str/last-index-of text "/")]
        [(subs text 0 i) (subs text (inc i))]
        [text])
    scala: |
      text.lastIndexOf('/') match
        case -1 => List(text)
        case i  => List(text.take(i), text.drop(i + 1))
    go: |
      import "strings"
      parts := []string{text}
      if i := strings.LastIndex(text, "/"); i >= 0 {
        parts = []string{text[:i], text[i+1:]}
      }
      => parts
