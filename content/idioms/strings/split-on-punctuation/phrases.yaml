- id: dot
  label: On a dot
  holes: { text: str }
  code:
    python: text.split(".")
    clojure: |
      (require '[clojure.string :as str])
      (str/split text #"\." -1)
    scala: text.split('.')
    go: |
      import "strings"
      strings.Split(text, ".")
  differs:
    - { in: scala, cause: empty-fields, when: the text ends with a dot }
  exact:
    scala: text.split("\\.", -1)

- id: pipe
  label: On a pipe
  holes: { text: str }
  code:
    python: text.split("|")
    clojure: |
      (require '[clojure.string :as str])
      (str/split text #"\|" -1)
    scala: text.split('|')
    go: |
      import "strings"
      strings.Split(text, "|")
  differs:
    - { in: scala, cause: empty-fields, when: the text ends with a pipe }
  exact:
    scala: text.split("\\|", -1)
