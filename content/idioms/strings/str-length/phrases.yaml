- id: length
  holes: { text: str }
  code:
    python: len(text)
    clojure: (count text)
    scala: text.length
    go: len(text)
    java: text.length()
    typescript: text.length
    rust: text.chars().count()
    ruby: text.length
    common-lisp: (length text)
    elixir: String.length(text)
  differs:
    - { in: [clojure, scala, java, typescript], cause: utf16-units }
    - { in: go, cause: utf8-bytes }
  exact:
    clojure: (.codePointCount text 0 (count text))
    scala: text.codePointCount(0, text.length)
    go: |
      import "unicode/utf8"
      utf8.RuneCountInString(text)
    java: text.codePointCount(0, text.length())
    typescript: |
      [...text].length
