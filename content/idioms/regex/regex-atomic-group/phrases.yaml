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
    java: text.matches("(?>\\w+ ?)+")
    typescript: |
      /^(?:(?=(\w+ ?))\1)+$/.test(text)
    rust: |
      use regex::Regex;
      Regex::new(r"^(?:\w+ ?)+$")?.is_match(text)
    ruby: |
      /\A(?>\w+ ?)+\z/
  differs:
    - { in: [clojure, scala, go, java, typescript], cause: ascii-classes }
    - { in: [rust], cause: unicode-classes }
  exact:
    clojure: |
      (some? (re-matches #"(?>[\pL\pN_]+ ?)+" text))
    scala: raw"(?>[\pL\pN_]+ ?)+".r.matches(text)
    go: |
      import "regexp"
      regexp.MustCompile(`^(?:[\pL\pN_]+ ?)+$`).MatchString(text)
    java: text.matches("(?>[\\pL\\pN_]+ ?)+")
    typescript: |
      /^(?:(?=([\p{L}\p{N}_]+ ?))\1)+$/u.test(text)
