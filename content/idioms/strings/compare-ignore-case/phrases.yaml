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
  differs:
    - { in: [clojure, scala], cause: case-mapping, when: 'ß is compared with ss, or the Turkish İ or ı with i' }
    - { in: go, cause: case-mapping, when: 'one text has a letter such as ß, and the other spells it out as ss' }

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
  differs:
    - { in: go, cause: case-mapping, when: 'a text has İ, or a word that ends in Σ' }
