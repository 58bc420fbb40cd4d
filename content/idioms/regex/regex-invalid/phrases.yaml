- id: try-compile
  holes:
    pattern: |-
      'a+b?' | '[0-9]{2}' | '(colour' | '{name}' | '(?<!a)b' | '(?x)[a ]'
    text: str
  code:
    python: |
      import re
      try:
          regex = re.compile(pattern)
      except re.PatternError:
          regex = None
      found = regex and regex.findall(text)
      => found
    clojure: |
      (import 'java.util.regex.PatternSyntaxException)
      (try
        (vec (re-seq (re-pattern pattern) text))
        (catch PatternSyntaxException _ nil))
    scala: |
      import scala.util.Try
      Try(pattern.r).toOption.map(_.findAllIn(text).toList)
    go: |
      import "regexp"
      re, err := regexp.Compile(pattern)
      var found []string
      ok := err == nil
      if ok { found = re.FindAllString(text, -1) }
      => found, ok
    java: |
      List<String> found;
      try {
          found = Pattern.compile(pattern).matcher(text).results()
              .map(MatchResult::group).toList();
      } catch (PatternSyntaxException _) {
          found = null;
      }
      => found
    typescript: |
      let found: string[] | null;
      try {
        found = text.match(new RegExp(pattern, "g")) ?? [];
      } catch {
        found = null;
      }
      => found
    rust: |
      use regex::Regex;
      Regex::new(pattern).ok().map(|regex| {
          regex.find_iter(text).map(|m| m.as_str()).collect::<Vec<_>>()
      })
    ruby: |
      Regexp.new(pattern) …
      rescue RegexpError
  differs:
    - { in: [clojure, scala, java, rust], cause: regex-dialect, holes: pattern, when: 'the pattern has a bare brace, or (?x) and a space inside a class' }
    - { in: go, cause: missing-regex-features, holes: pattern, when: the pattern has lookaround or (?x) }
    - { in: [typescript], cause: missing-regex-features, holes: [pattern], when: 'the pattern has (?x)' }
    - { in: [rust], cause: missing-regex-features, holes: [pattern], when: 'the pattern has lookaround' }
