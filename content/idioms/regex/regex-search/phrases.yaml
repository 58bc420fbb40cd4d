- id: first-match
  label: The first match
  holes: { text: str }
  like: { text: [Fix WEB-42 again, order 66, room 101 on floor 3, no digits] }
  code:
    python: |
      import re
      match = re.search(r"\d+", text)
      found = match and match[0]
      => found
    clojure: |
      (re-find #"\d+" text)
    scala: raw"\d+".r.findFirstIn(text)
    go: |
      import "regexp"
      found := regexp.MustCompile(`\d+`).FindString(text)
      ok := found != ""
      => found, ok
  differs:
    - { in: [clojure, scala, go], cause: ascii-classes, when: the text has a digit from another script }

- id: occurs
  label: Yes or no, for a pattern in a variable
  holes:
    pattern: |-
      '\d+' | 'colou?r' | 'ok$' | '(?<=-)[0-9]' | '(?x)[a ]'
    text: str
  like: { text: [Fix WEB-42 again, my colour, all ok, "ok\n", "ok\r\n", room 7] }
  code:
    python: |
      import re
      bool(re.search(pattern, text))
    clojure: (some? (re-find (re-pattern pattern) text))
    scala: pattern.r.findFirstIn(text).isDefined
    go: |
      import "regexp"
      regexp.MustCompile(pattern).MatchString(text)
  differs:
    - { in: [clojure, scala], cause: regex-dialect, holes: pattern, when: the pattern has (?x) and a space inside a class }
    - { in: go, cause: missing-regex-features, holes: pattern, when: the pattern has lookaround or (?x) }
    - { in: [clojure, scala, go], cause: ascii-classes, holes: text, when: '\d or \w meets a digit or letter outside ASCII' }
    - { in: [clojure, scala], cause: line-breaks, holes: text, when: '$ meets a final \r\n, \r or U+2028' }
    - { in: go, cause: line-edges, holes: text, when: '$ meets a final newline' }
