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
    java: |
      var match = Pattern.compile("\\d+").matcher(text);
      var found = match.find() ? match.group() : null;
      => found
    typescript: text.match(/\d+/)?.[0]
    rust: |
      use regex::Regex;
      Regex::new(r"\d+")?.find(text).map(|m| m.as_str())
    ruby: |
      TICKET = /[A-Z]+-\d+/
      … subject[TICKET]
    elixir: Regex.run(ticket, subject)
  differs:
    - { in: [clojure, scala, go, java, typescript], cause: ascii-classes, when: the text has a digit from another script }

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
    java: Pattern.compile(pattern).matcher(text).find()
    typescript: new RegExp(pattern).test(text)
    rust: |
      use regex::Regex;
      Regex::new(pattern)?.is_match(text)
  differs:
    - { in: [clojure, scala, java, rust], cause: regex-dialect, holes: pattern, when: the pattern has (?x) and a space inside a class }
    - { in: go, cause: missing-regex-features, holes: pattern, when: the pattern has lookaround or (?x) }
    - { in: [clojure, scala, go, java, typescript], cause: ascii-classes, holes: text, when: '\d or \w meets a digit or letter outside ASCII' }
    - { in: [clojure, scala, java], cause: line-breaks, holes: text, when: '$ meets a final \r\n, \r or U+2028' }
    - { in: [go, typescript, rust], cause: line-edges, holes: text, when: '$ meets a final newline' }
    - { in: [typescript], cause: missing-regex-features, holes: [pattern], when: 'the pattern has (?x)' }
    - { in: [rust], cause: missing-regex-features, holes: [pattern], when: 'the pattern has lookaround' }
