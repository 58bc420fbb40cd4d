- id: lower
  label: Lower case
  holes: { text: str }
  like: { text: [Ada@Example.ORG, CAFÉ, ΟΔΟΣ, ΟΔΟΣ2Α, İZMİR, Content-Type] }
  code:
    python: text.lower()
    clojure: |
      (require '[clojure.string :as str])
      (str/lower-case text)
    scala: text.toLowerCase
    go: |
      import "strings"
      strings.ToLower(text)
    java: text.toLowerCase(Locale.ROOT)
    typescript: text.toLowerCase()
    rust: text.to_lowercase()
    ruby: |
      "Ada@Example.ORG".downcase
    elixir: String.downcase("Ada@Example.ORG")
  differs:
    - { in: [clojure, scala, java], cause: case-mapping, when: a Σ stands next to a digit or punctuation inside a word }
    - { in: go, cause: case-mapping, when: 'the text has İ, or a word that ends in Σ' }

- id: upper
  label: Upper case
  holes: { text: str }
  code:
    python: text.upper()
    clojure: |
      (require '[clojure.string :as str])
      (str/upper-case text)
    scala: text.toUpperCase
    go: |
      import "strings"
      strings.ToUpper(text)
    java: text.toUpperCase(Locale.ROOT)
    typescript: text.toUpperCase()
    rust: text.to_uppercase()
    ruby: |
      "café".upcase
  differs:
    - { in: go, cause: case-mapping, when: 'the text has a letter such as ß, whose capital is two letters' }
  exact:
    go: |
      import "golang.org/x/text/cases"
      import "golang.org/x/text/language"
      cases.Upper(language.Und).String(text)
