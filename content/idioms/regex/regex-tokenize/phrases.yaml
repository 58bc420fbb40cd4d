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
  differs:
    - { in: [clojure, scala, go], cause: whitespace }
    - { in: [clojure, scala, go], cause: ascii-classes, when: a number has a digit from another script }
