- id: list
  label: As a list
  holes: { text: str }
  code:
    python: list(text)
    clojure: (mapv str text)
    scala: text.toList
    go: |
      import "strings"
      strings.Split(text, "")
  differs:
    - { in: [clojure, scala], cause: utf16-units }
  exact:
    clojure: |
      (vec (re-seq #"(?s)." text))
    scala: |
      "(?s).".r.findAllIn(text).toList

- id: loop
  label: In a loop
  code:
    python: |
      for letter in word:
    clojure: (doseq [letter word] …)
    scala: for letter <- word do …
    go: for _, letter := range word { … }
