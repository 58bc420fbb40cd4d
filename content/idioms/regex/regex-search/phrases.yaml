- id: first-match
  holes: { text: str }
  like: { text: [Fix WEB-42 again, order 66, room 101 on floor 3, no digits] }
  code:
    python: |
      import re
      match = re.search(r"\d+", text)
      found = match and match[0]
      => found
    clojure: |
      (re-find #"\d+" text)
    scala: raw"\d+".r.findFirstIn(text)
    go: |
      import "regexp"
      found := regexp.MustCompile(`\d+`).FindString(text)
      ok := found != ""
      => found, ok
  differs:
    - { in: [clojure, scala, go], cause: ascii-classes, when: the text has a digit from another script }
