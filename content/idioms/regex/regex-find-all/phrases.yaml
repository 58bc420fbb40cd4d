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
    java: |
      Pattern.compile(pattern).matcher(text).results()
          .map(MatchResult::group).toList()
    typescript: text.match(new RegExp(pattern, "g")) ?? []
    rust: |
      use regex::Regex;
      Regex::new(pattern)?
          .find_iter(text).map(|m| m.as_str()).collect::<Vec<_>>()
    ruby: post.scan(/\d+/)
  differs:
    - { in: clojure, cause: nil-for-empty, when: nothing matches }
    - { in: [clojure, scala, java, rust], cause: regex-dialect, holes: pattern, when: the pattern has (?x) and a space inside a class }
    - { in: go, cause: missing-regex-features, holes: pattern, when: the pattern has lookaround or (?x) }
    - { in: [clojure, scala, go, java, typescript], cause: ascii-classes, holes: text, when: '\d or \w meets a digit or letter outside ASCII' }
    - { in: [typescript], cause: missing-regex-features, holes: [pattern], when: 'the pattern has (?x)' }
    - { in: [rust], cause: missing-regex-features, holes: [pattern], when: 'the pattern has lookaround' }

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
    java: |
      Pattern.compile("#(\\w+)").matcher(text).results()
          .map(m -> m.group(1)).toList()
    typescript: Array.from(text.matchAll(/#(\w+)/g), (m) => m[1])
    rust: |
      use regex::Regex;
      Regex::new(r"#(\w+)")?
          .captures_iter(text).map(|c| c[1].to_owned())
          .collect::<Vec<_>>()
    ruby: post.scan(/#(\w+)/).flatten
  differs:
    - { in: [clojure, scala, go, java, typescript], cause: ascii-classes, when: a tag has a letter or digit outside ASCII }
    - { in: [rust], cause: unicode-classes }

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
    java: |
      Pattern.compile("([a-z]+)=([0-9]+)").matcher(text).results()
          .map(m -> List.of(m.group(1), m.group(2))).toList()
    typescript: Array.from(text.matchAll(/([a-z]+)=([0-9]+)/g), (m) => m.slice(1))
    rust: |
      use regex::Regex;
      Regex::new("([a-z]+)=([0-9]+)")?
          .captures_iter(text).map(|c| c.extract::<2>().1)
          .collect::<Vec<_>>()
