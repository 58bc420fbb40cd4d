- id: groups
  label: All the groups
  holes: { text: str }
  like: { text: [photo-640x480.jpg, 1920x1080, 3x4 or 5x6, no size] }
  code:
    python: |
      import re
      match = re.search(r"(\d+)x(\d+)", text)
      size = match and match.groups()
      => size
    clojure: |
      (next (re-find #"(\d+)x(\d+)" text))
    scala: raw"(\d+)x(\d+)".r.findFirstMatchIn(text).map(_.subgroups)
    go: |
      import "regexp"
      m := regexp.MustCompile(`(\d+)x(\d+)`).FindStringSubmatch(text)
      var size []string
      if m != nil { size = m[1:] }
      => size
  differs:
    - { in: [clojure, scala, go], cause: ascii-classes, when: the text has a digit from another script }

- id: one
  label: One group
  holes: { text: str }
  like: { text: [page id=42, id=7&id=8, 'id=', no key] }
  code:
    python: |
      import re
      match = re.search(r"id=(\d+)", text)
      found = match and match.group(1)
      => found
    clojure: |
      (second (re-find #"id=(\d+)" text))
    scala: raw"id=(\d+)".r.findFirstMatchIn(text).map(_.group(1))
    go: |
      import "regexp"
      m := regexp.MustCompile(`id=(\d+)`).FindStringSubmatch(text)
      found, ok := "", m != nil
      if ok { found = m[1] }
      => found, ok
  differs:
    - { in: [clojure, scala, go], cause: ascii-classes, when: the text has a digit from another script }
