- id: atomic
  holes: { text: str }
  like: { text: [Annual report, Annual report for shareholders!, Café report, two  gaps, one] }
  code:
    python: |
      import re
      bool(re.fullmatch(r"(?>\w+ ?)+", text))
    clojure: |
      (some? (re-matches #"(?>\w+ ?)+" text))
    scala: raw"(?>\w+ ?)+".r.matches(text)
    go: |
      import "regexp"
      regexp.MustCompile(`^(?:\w+ ?)+$`).MatchString(text)
  differs:
    - { in: [clojure, scala, go], cause: ascii-classes }
  exact:
    clojure: |
      (some? (re-matches #"(?>[\pL\pN_]+ ?)+" text))
    scala: raw"(?>[\pL\pN_]+ ?)+".r.matches(text)
    go: |
      import "regexp"
      regexp.MustCompile(`^(?:[\pL\pN_]+ ?)+$`).MatchString(text)
