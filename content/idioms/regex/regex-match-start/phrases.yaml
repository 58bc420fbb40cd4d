- id: at-start
  holes:
    pattern: |-
      '\d+' | 'px|em' | '[a-z]+$' | '(?P<word>[a-z]+)' | '(?!0)[0-9]'
    text: str
  like: { text: [12px, top 12, em dash, 3em, "ok\n", "ok\r\n", word] }
  code:
    python: |
      import re
      bool(re.match(pattern, text))
    clojure: (.lookingAt (re-matcher (re-pattern pattern) text))
    scala: pattern.r.findPrefixOf(text).isDefined
    go: |
      import "regexp"
      regexp.MustCompile("^(?:" + pattern + ")").MatchString(text)
    java: Pattern.compile(pattern).matcher(text).lookingAt()
    typescript: new RegExp(pattern, "y").test(text)
    rust: |
      use regex::Regex;
      Regex::new(&format!("^(?:{pattern})"))?.is_match(text)
    ruby: size.match?(/\A\d+/)
  differs:
    - { in: [clojure, scala, java, typescript], cause: regex-dialect, holes: pattern, when: the pattern names a group with (?P< }
    - { in: [go, rust], cause: missing-regex-features, holes: pattern, when: the pattern has lookaround }
    - { in: [clojure, scala, go, java, typescript], cause: ascii-classes, holes: text, when: '\d or \w meets a digit or letter outside ASCII' }
    - { in: [clojure, scala, java], cause: line-breaks, holes: text, when: '$ meets a final \r\n, \r or U+2028' }
    - { in: [go, typescript, rust], cause: line-edges, holes: text, when: '$ meets a final newline' }
