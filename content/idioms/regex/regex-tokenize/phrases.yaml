- id: tokens
  holes: { text: str }
  like: { text: [rate * 12, (a+b)/2, x = 40 - y] }
  code:
    python: |
      import re
      re.findall(r"\d+|[a-z]+|\S", text)
    clojure: |
      (vec (re-seq #"\d+|[a-z]+|\S" text))
    scala: raw"\d+|[a-z]+|\S".r.findAllIn(text).toList
    go: |
      import "regexp"
      regexp.MustCompile(`\d+|[a-z]+|\S`).FindAllString(text, -1)
    java: |
      Pattern.compile("\\d+|[a-z]+|\\S").matcher(text).results()
          .map(MatchResult::group).toList()
    typescript: text.match(/\d+|[a-z]+|\S/gu) ?? []
    rust: |
      use regex::Regex;
      Regex::new(r"\d+|[a-z]+|\S")?
          .find_iter(text).map(|m| m.as_str()).collect::<Vec<_>>()
    ruby: |
      token = /(?<number>\d+)|(?<name>[a-z]+)|(?<symbol>\S)/
      "rate * 12".scan(token)
  differs:
    - { in: [clojure, scala, go, java], cause: whitespace }
    - { in: [clojure, scala, go, java, typescript], cause: ascii-classes, when: a number has a digit from another script }
