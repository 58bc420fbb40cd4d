- id: words
  label: Into words
  holes: { text: str }
  code:
    python: text.split()
    clojure: |
      (re-seq #"\S+" text)
    scala: raw"\S+".r.findAllIn(text).toList
    go: |
      import "strings"
      strings.Fields(text)
  differs:
    - { in: [clojure, scala], cause: whitespace }
    - { in: clojure, cause: nil-for-empty, when: the text is blank }
  exact:
    clojure: |
      (vec (re-seq #"(?U)\S+" text))
    scala: raw"(?U)\S+".r.findAllIn(text).toList

- id: tidy
  label: Tidy the spacing
  holes: { text: str }
  code:
    python: |
      " ".join(text.split())
    clojure: |
      (require '[clojure.string :as str])
      (str/join " " (re-seq #"(?U)\S+" text))
    scala: raw"(?U)\S+".r.findAllIn(text).mkString(" ")
    go: |
      import "strings"
      strings.Join(strings.Fields(text), " ")
