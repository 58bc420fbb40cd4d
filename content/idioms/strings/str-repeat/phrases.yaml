- id: repeat
  holes: { text: str, n: int(-20..50) }
  usize: [n]
  code:
    python: text * n
    clojure: |
      (require '[clojure.string :as str])
      (str/join (repeat n text))
    scala: text * n
    go: |
      import "strings"
      strings.Repeat(text, max(0, n))
    java: text.repeat(n)
    typescript: text.repeat(n)
    rust: text.repeat(n)
    ruby: |
      "#" * done
  differs:
    - { in: [java, typescript], cause: negative-count, holes: [n], when: 'n is negative' }
  exact:
    java: text.repeat(Math.max(0, n))
    typescript: text.repeat(Math.max(0, n))
