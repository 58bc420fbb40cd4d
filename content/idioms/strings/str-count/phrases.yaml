- id: substring
  label: A substring
  holes: { text: str, sub: str }
  like: { text: [banana, 'a, b, c', aaaa, ok 😀], sub: [a, ana, ', ', aa, ''] }
  code:
    python: text.count(sub)
    clojure: |
      (import 'java.util.regex.Pattern)
      (count (re-seq (re-pattern (Pattern/quote sub)) text))
    scala: |
      import scala.util.matching.Regex
      Regex.quote(sub).r.findAllIn(text).size
    go: |
      import "strings"
      strings.Count(text, sub)
  differs:
    - { in: [clojure, scala], cause: empty-separator, holes: sub, when: sub is empty and the text has an emoji }

- id: character
  label: One character
  holes: { text: str, c: char }
  code:
    python: text.count(c)
    clojure: |
      (count (filter #{c} text))
    scala: text.count(_ == c)
    go: |
      import "strings"
      strings.Count(text, string(c))
