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
  differs:
    - { in: [clojure, scala], cause: regex-dialect, holes: pattern, when: 'the pattern has a bare brace, or (?x) and a space inside a class' }
    - { in: go, cause: missing-regex-features, holes: pattern, when: the pattern has lookaround or (?x) }
