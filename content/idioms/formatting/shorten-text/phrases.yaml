- id: ellipsis
  holes: { text: str, limit: int(1..80) }
  usize: [limit]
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
    java: |
      text.length() <= limit ? text : text.substring(0, limit - 1) + "…"
    typescript: |
      text.length <= limit ? text : `${text.slice(0, limit - 1)}…`
    rust: |
      if text.chars().count() <= limit {
          text.to_owned()
      } else {
          text.chars().take(limit - 1).chain(['…']).collect()
      }
    ruby: |
      text.length <= limit ? text : "#{text[0, limit - 1]}…"
  differs:
    - { in: [clojure, scala, java, typescript], cause: utf16-units, holes: text }
