- id: ellipsis
  holes: { text: str, limit: int(1..80) }
  code:
    python: |
      text if len(text) <= limit else text[: limit - 1] + "…"
    clojure: |
      (if (<= (count text) limit)
        text
        (str (subs text 0 (dec limit)) "…"))
    scala: if text.length <= limit then text else text.take(limit - 1) + "…"
    go: |
      import "fmt"
      import "unicode/utf8"
      short := text
      if utf8.RuneCountInString(text) > limit {
        short = fmt.Sprintf("%.*s…", limit-1, text)
      }
      => short
  differs:
    - { in: [clojure, scala], cause: utf16-units, holes: text }
