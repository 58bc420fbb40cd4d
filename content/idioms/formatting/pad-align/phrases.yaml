- id: left
  label: To the left
  holes: { text: str, width: int(0..80) }
  usize: [width]
  code:
    python: text.ljust(width)
    clojure: (format (str "%-" width "s") text)
    scala: text.padTo(width, ' ')
    go: |
      import "fmt"
      fmt.Sprintf("%-*s", width, text)
    java: String.format("%-" + width + "s", text)
    typescript: text.padEnd(width)
    rust: format!("{text:<width$}")
    ruby: item.ljust(8)
    common-lisp: (format t "[~8a]~%" item)
  differs:
    - { in: [clojure, java], cause: negative-count, holes: width, when: the width is zero }
    - { in: [clojure, scala, java, typescript], cause: utf16-units, holes: text }

- id: right
  label: To the right
  holes: { text: str, width: int(0..80) }
  usize: [width]
  code:
    python: text.rjust(width)
    clojure: (format (str "%" width "s") text)
    scala: |
      " " * (width - text.length) + text
    go: |
      import "fmt"
      fmt.Sprintf("%*s", width, text)
    java: String.format("%" + width + "s", text)
    typescript: text.padStart(width)
    rust: format!("{text:>width$}")
    ruby: item.rjust(8)
  differs:
    - { in: [clojure, java], cause: negative-count, holes: width, when: the width is zero }
    - { in: [clojure, scala, java, typescript], cause: utf16-units, holes: text }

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
    java: |
      "%-8s%5d".formatted(item, n)
    typescript: item.padEnd(8) + String(n).padStart(5)
    rust: format!("{item:<8}{n:>5}")
  differs:
    - { in: [clojure, scala, java, typescript], cause: utf16-units, holes: item }
