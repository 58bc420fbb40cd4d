- id: words
  label: Words
  holes: { text: str }
  code:
    python: |
      import re
      re.findall(r"\w+", text)
    clojure: |
      (vec (re-seq #"(?U)\w+" text))
    scala: raw"(?U)\w+".r.findAllIn(text).toList
    go: |
      import "regexp"
      regexp.MustCompile(`[\pL\pN_]+`).FindAllString(text, -1)
  differs:
    - { in: [clojure, scala], cause: unicode-classes }
  exact:
    clojure: |
      (vec (re-seq #"[\pL\pN_]+" text))
    scala: raw"[\pL\pN_]+".r.findAllIn(text).toList

- id: digits
  label: Digits
  holes: { text: str }
  code:
    python: |
      import re
      re.findall(r"\d+", text)
    clojure: |
      (vec (re-seq #"(?U)\d+" text))
    scala: raw"(?U)\d+".r.findAllIn(text).toList
    go: |
      import "regexp"
      regexp.MustCompile(`\p{Nd}+`).FindAllString(text, -1)
