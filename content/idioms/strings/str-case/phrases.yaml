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
  differs:
    - { in: [clojure, scala], cause: case-mapping, when: a Σ stands next to a digit or punctuation inside a word }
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
  differs:
    - { in: go, cause: case-mapping, when: 'the text has a letter such as ß, whose capital is two letters' }
  exact:
    go: |
      import "golang.org/x/text/cases"
      import "golang.org/x/text/language"
      cases.Upper(language.Und).String(text)
