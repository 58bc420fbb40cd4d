- id: left
  label: To the left
  holes: { text: str, width: int(0..80) }
  code:
    python: text.ljust(width)
    clojure: (format (str "%-" width "s") text)
    scala: text.padTo(width, ' ')
    go: |
      import "fmt"
      fmt.Sprintf("%-*s", width, text)
  differs:
    - { in: clojure, cause: negative-count, holes: width, when: the width is zero }
    - { in: [clojure, scala], cause: utf16-units, holes: text }

- id: right
  label: To the right
  holes: { text: str, width: int(0..80) }
  code:
    python: text.rjust(width)
    clojure: (format (str "%" width "s") text)
    scala: |
      " " * (width - text.length) + text
    go: |
      import "fmt"
      fmt.Sprintf("%*s", width, text)
  differs:
    - { in: clojure, cause: negative-count, holes: width, when: the width is zero }
    - { in: [clojure, scala], cause: utf16-units, holes: text }

- id: columns
  label: Fixed widths in a template
  holes: { item: str, n: int }
  code:
    python: f"{item:<8}{n:>5}"
    clojure: (format "%-8s%5d" item n)
    scala: f"$item%-8s$n%5d"
    go: |
      import "fmt"
      fmt.Sprintf("%-8s%5d", item, n)
  differs:
    - { in: [clojure, scala], cause: utf16-units, holes: item }
