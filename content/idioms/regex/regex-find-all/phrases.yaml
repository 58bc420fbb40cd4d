- id: matches
  label: Whole matches
  holes:
    pattern: |-
      '\d+' | '[a-z]+' | '[A-Z][a-z]*' | '[a-z]+(?=,)' | '(?x)[a ]+'
    text: str
  code:
    python: |
      import re
      re.findall(pattern, text)
    clojure: (re-seq (re-pattern pattern) text)
    scala: pattern.r.findAllIn(text).toList
    go: |
      import "regexp"
      regexp.MustCompile(pattern).FindAllString(text, -1)
  differs:
    - { in: clojure, cause: nil-for-empty, when: nothing matches }
    - { in: [clojure, scala], cause: regex-dialect, holes: pattern, when: the pattern has (?x) and a space inside a class }
    - { in: go, cause: missing-regex-features, holes: pattern, when: the pattern has lookaround or (?x) }
    - { in: [clojure, scala, go], cause: ascii-classes, holes: text, when: '\d or \w meets a digit or letter outside ASCII' }

- id: one-group
  label: One group
  holes: { text: str }
  like: { text: ['Ran 12 km #running #pb', '#café au lait', no tags, '#a#b'] }
  code:
    python: |
      import re
      re.findall(r"#(\w+)", text)
    clojure: |
      (map second (re-seq #"#(\w+)" text))
    scala: raw"#(\w+)".r.findAllMatchIn(text).map(_.group(1)).toList
    go: |
      import "regexp"
      re := regexp.MustCompile(`#(\w+)`)
      var tags []string
      for _, m := range re.FindAllStringSubmatch(text, -1) {
        tags = append(tags, m[1])
      }
      => tags
  differs:
    - { in: [clojure, scala, go], cause: ascii-classes, when: a tag has a letter or digit outside ASCII }

- id: groups
  label: Several groups
  holes: { text: str }
  like: { text: [w=640 h=480, 'id=7,page=12', no pairs] }
  code:
    python: |
      import re
      re.findall(r"([a-z]+)=([0-9]+)", text)
    clojure: |
      (map rest (re-seq #"([a-z]+)=([0-9]+)" text))
    scala: |
      "([a-z]+)=([0-9]+)".r.findAllMatchIn(text).map(_.subgroups).toList
    go: |
      import "regexp"
      re := regexp.MustCompile(`([a-z]+)=([0-9]+)`)
      var pairs [][]string
      for _, m := range re.FindAllStringSubmatch(text, -1) {
        pairs = append(pairs, m[1:])
      }
      => pairs
