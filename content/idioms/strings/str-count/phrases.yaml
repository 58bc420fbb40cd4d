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
    java: |
      Pattern.compile(sub, Pattern.LITERAL)
          .matcher(text).results().count()
    typescript: text.split(sub).length - 1
    rust: text.matches(sub).count()
    ruby: word.scan("ana").size
  differs:
    - { in: [clojure, scala, java], cause: empty-separator, holes: sub, when: sub is empty and the text has an emoji }
    - { in: [typescript], cause: empty-separator, holes: [sub], when: 'sub is empty' }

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
    java: text.chars().filter(other -> other == c).count()
    typescript: text.split(c).length - 1
    rust: text.matches(c).count()
    ruby: word.count("a")
