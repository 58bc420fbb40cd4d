- id: all
  holes: { text: str, old: str, replacement: str }
  code:
    python: text.replace(old, replacement)
    clojure: |
      (require '[clojure.string :as str])
      (str/replace text old replacement)
    scala: text.replace(old, replacement)
    go: |
      import "strings"
      strings.ReplaceAll(text, old, replacement)
  differs:
    - { in: [clojure, scala], cause: empty-separator, holes: old, when: old is empty and the text has an emoji }
