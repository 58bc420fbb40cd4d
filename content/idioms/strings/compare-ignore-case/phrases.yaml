- id: casefold
  label: Folding case
  holes: { a: str, b: str }
  code:
    python: a.casefold() == b.casefold()
    clojure: (String/.equalsIgnoreCase a b)
    scala: a.equalsIgnoreCase(b)
    go: |
      import "strings"
      strings.EqualFold(a, b)
    java: a.equalsIgnoreCase(b)
    typescript: a.toLowerCase() === b.toLowerCase()
    rust: a.to_lowercase() == b.to_lowercase()
    ruby: header.casecmp?("content-type")
    common-lisp: (string-equal header "content-type")
  differs:
    - { in: [clojure, scala, java], cause: case-mapping, when: 'ß is compared with ss, or the Turkish İ or ı with i' }
    - { in: go, cause: case-mapping, when: 'one text has a letter such as ß, and the other spells it out as ss' }
    - { in: [typescript, rust], cause: case-mapping, when: 'ß is compared with ss, or a final ς with σ' }

- id: lower
  label: Lowering both
  holes: { a: str, b: str }
  code:
    python: a.lower() == b.lower()
    clojure: |
      (require '[clojure.string :as str])
      (= (str/lower-case a) (str/lower-case b))
    scala: a.toLowerCase == b.toLowerCase
    go: |
      import "strings"
      strings.ToLower(a) == strings.ToLower(b)
    java: a.toLowerCase(Locale.ROOT).equals(b.toLowerCase(Locale.ROOT))
    typescript: a.toLowerCase() === b.toLowerCase()
    rust: a.to_lowercase() == b.to_lowercase()
  differs:
    - { in: go, cause: case-mapping, when: 'a text has İ, or a word that ends in Σ' }
