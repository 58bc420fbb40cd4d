- id: behind
  label: By what comes before
  holes: { text: str }
  like: { text: [3 items for $42, $5 or $10, 12 euros] }
  code:
    python: |
      import re
      re.findall(r"(?<=\$)\d+", text)
    clojure: |
      (vec (re-seq #"(?<=\$)\d+" text))
    scala: |
      """(?<=\$)\d+""".r.findAllIn(text).toList
    go: |
      import "regexp"
      re := regexp.MustCompile(`\$(\d+)`)
      var found []string
      for _, m := range re.FindAllStringSubmatch(text, -1) {
        found = append(found, m[1])
      }
      => found
    java: |
      Pattern.compile("(?<=\\$)\\d+").matcher(text).results()
          .map(MatchResult::group).toList()
    typescript: text.match(/(?<=\$)\d+/g) ?? []
    rust: |
      use regex::Regex;
      Regex::new(r"\$(\d+)")?
          .captures_iter(text).map(|c| c[1].to_owned())
          .collect::<Vec<_>>()
    ruby: |
      "3 items for $42"[/(?<=\$)\d+/]
  differs:
    - { in: [clojure, scala, go, java, typescript], cause: ascii-classes, when: the text has a digit from another script }

- id: ahead
  label: By what comes after
  holes: { text: str }
  like: { text: ['margin: 10px 2em 24px', 640px, 12 pt] }
  code:
    python: |
      import re
      re.findall(r"\d+(?=px)", text)
    clojure: |
      (vec (re-seq #"\d+(?=px)" text))
    scala: raw"\d+(?=px)".r.findAllIn(text).toList
    go: |
      import "regexp"
      re := regexp.MustCompile(`(\d+)px`)
      var found []string
      for _, m := range re.FindAllStringSubmatch(text, -1) {
        found = append(found, m[1])
      }
      => found
    java: |
      Pattern.compile("\\d+(?=px)").matcher(text).results()
          .map(MatchResult::group).toList()
    typescript: text.match(/\d+(?=px)/g) ?? []
    rust: |
      use regex::Regex;
      Regex::new(r"(\d+)px")?
          .captures_iter(text).map(|c| c[1].to_owned())
          .collect::<Vec<_>>()
  differs:
    - { in: [clojure, scala, go, java, typescript], cause: ascii-classes, when: the text has a digit from another script }
