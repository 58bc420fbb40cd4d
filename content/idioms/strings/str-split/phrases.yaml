- id: split
  label: On a comma
  holes: { text: str }
  code:
    python: text.split(",")
    clojure: |
      (require '[clojure.string :as str])
      (str/split text #"," -1)
    scala: text.split(",", -1)
    go: |
      import "strings"
      strings.Split(text, ",")

- id: any-separator
  label: On a separator held in a variable
  holes: { text: str, sep: str }
  code:
    python: text.split(sep)
    clojure: |
      (require '[clojure.string :as str])
      (import 'java.util.regex.Pattern)
      (str/split text (re-pattern (Pattern/quote sep)) -1)
    scala: |
      import scala.util.matching.Regex
      text.split(Regex.quote(sep), -1)
    go: |
      import "strings"
      strings.Split(text, sep)
  differs:
    - { in: [clojure, scala, go], cause: empty-separator, holes: sep, when: the separator is empty }
