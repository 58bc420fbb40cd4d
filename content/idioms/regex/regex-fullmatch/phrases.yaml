- id: whole
  holes:
    pattern: |-
      '#[0-9a-f]{6}' | 'yes|no' | '\d+' | '(?P<word>[a-z]+)' | '(?!0)[0-9]+'
    text: str
  like: { text: ['#1e90ff', 'yes', 'no', yes please, '2025', '007', "42\n"] }
  code:
    python: |
      import re
      bool(re.fullmatch(pattern, text))
    clojure: (some? (re-matches (re-pattern pattern) text))
    scala: pattern.r.matches(text)
    go: |
      import "regexp"
      regexp.MustCompile("^(?:" + pattern + ")$").MatchString(text)
  differs:
    - { in: [clojure, scala], cause: regex-dialect, holes: pattern, when: the pattern names a group with (?P< }
    - { in: go, cause: missing-regex-features, holes: pattern, when: the pattern has lookaround }
    - { in: [clojure, scala, go], cause: ascii-classes, holes: text, when: '\d or \w meets a digit or letter outside ASCII' }
