- id: strip
  label: Both ends
  holes: { text: str }
  code:
    python: text.strip()
    clojure: |
      (require '[clojure.string :as str])
      (str/trim text)
    scala: text.strip
    go: |
      import "strings"
      strings.TrimSpace(text)
    java: text.strip()
    typescript: text.trim()
    rust: text.trim()
    ruby: answer.strip
    common-lisp: (string-trim blanks answer)
    elixir: String.trim(answer)
  differs:
    - { in: [clojure, scala, java], cause: whitespace, when: the text starts or ends with a non-breaking space }

- id: right
  label: The end only
  holes: { text: str }
  code:
    python: text.rstrip()
    clojure: |
      (require '[clojure.string :as str])
      (str/trimr text)
    scala: text.stripTrailing
    go: |
      import "strings"
      import "unicode"
      strings.TrimRightFunc(text, unicode.IsSpace)
    java: text.stripTrailing()
    typescript: text.trimEnd()
    rust: text.trim_end()
    ruby: answer.rstrip
  differs:
    - { in: [clojure, scala, java], cause: whitespace, when: the text ends with a non-breaking space }

- id: left
  label: The start only
  holes: { text: str }
  code:
    python: text.lstrip()
    clojure: |
      (require '[clojure.string :as str])
      (str/triml text)
    scala: text.stripLeading
    go: |
      import "strings"
      import "unicode"
      strings.TrimLeftFunc(text, unicode.IsSpace)
    java: text.stripLeading()
    typescript: text.trimStart()
    rust: text.trim_start()
    ruby: answer.lstrip
  differs:
    - { in: [clojure, scala, java], cause: whitespace, when: the text starts with a non-breaking space }
