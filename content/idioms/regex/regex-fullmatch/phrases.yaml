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
    java: text.matches(pattern)
    typescript: new RegExp(`^(?:${pattern})$`).test(text)
    rust: |
      use regex::Regex;
      Regex::new(&format!("^(?:{pattern})$"))?.is_match(text)
    ruby: colour.match?(/\A#[0-9a-f]{6}\z/)
  differs:
    - { in: [clojure, scala, java, typescript], cause: regex-dialect, holes: pattern, when: the pattern names a group with (?P< }
    - { in: [go, rust], cause: missing-regex-features, holes: pattern, when: the pattern has lookaround }
    - { in: [clojure, scala, go, java, typescript], cause: ascii-classes, holes: text, when: '\d or \w meets a digit or letter outside ASCII' }
