- id: blank
  label: Empty or only whitespace
  holes: { text: str }
  like: { text: [' ', " \t\n", '  ', ok, ' ok ', "\u00A0 "] }
  code:
    python: not text.strip()
    clojure: |
      (require '[clojure.string :as str])
      (str/blank? text)
    scala: text.isBlank
    go: |
      import "strings"
      strings.TrimSpace(text) == ""
    java: text.isBlank()
    typescript: text.trim() === ""
    rust: text.trim().is_empty()
    ruby: comment.strip.empty?
  differs:
    - { in: [clojure, scala, java], cause: whitespace, when: the text is only whitespace and holds a non-breaking space }
  exact:
    clojure: |
      (some? (re-matches #"(?U)\s*" text))
    scala: text.matches("(?U)\\s*")
    java: text.matches("(?U)\\s*")

- id: empty
  label: Empty
  holes: { text: str }
  code:
    python: text == ""
    clojure: (empty? text)
    scala: text.isEmpty
    go: text == ""
    java: text.isEmpty()
    typescript: text === ""
    rust: text.is_empty()
    ruby: comment.empty?

- id: only-spaces
  label: Whitespace, and not empty
  holes: { text: str }
  like: { text: [' ', " \t\n", '  ', ok, ' ok ', "\u00A0 "] }
  code:
    python: text.isspace()
    clojure: |
      (require '[clojure.string :as str])
      (and (not= text "") (str/blank? text))
    scala: text.nonEmpty && text.isBlank
    go: |
      import "strings"
      text != "" && strings.TrimSpace(text) == ""
    java: |
      !text.isEmpty() && text.isBlank()
    typescript: |
      /^\s+$/.test(text)
    rust: |
      !text.is_empty() && text.trim().is_empty()
  differs:
    - { in: [clojure, scala, java], cause: whitespace, when: the text is only whitespace and holds a non-breaking space }
  exact:
    clojure: |
      (some? (re-matches #"(?U)\s+" text))
    scala: text.matches("(?U)\\s+")
    java: text.matches("(?U)\\s+")
