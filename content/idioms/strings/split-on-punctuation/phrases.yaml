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
    java: text.split("\\.")
    typescript: text.split(".")
    rust: text.split('.').collect::<Vec<_>>()
    ruby: |
      "api.example.org".split(".")
  differs:
    - { in: [scala, java], cause: empty-fields, when: the text ends with a dot }
  exact:
    scala: text.split("\\.", -1)
    java: text.split("\\.", -1)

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
    java: text.split("\\|")
    typescript: text.split("|")
    rust: text.split('|').collect::<Vec<_>>()
    ruby: |
      "GET|/home".split("|")
  differs:
    - { in: [scala, java], cause: empty-fields, when: the text ends with a pipe }
  exact:
    scala: text.split("\\|", -1)
    java: text.split("\\|", -1)
