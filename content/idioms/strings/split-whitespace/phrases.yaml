- id: words
  label: Into words
  holes: { text: str }
  code:
    python: text.split()
    clojure: |
      (re-seq #"\S+" text)
    scala: raw"\S+".r.findAllIn(text).toList
    go: |
      import "strings"
      strings.Fields(text)
    java: text.strip().split("\\s+")
    typescript: text.match(/\S+/g) ?? []
    rust: text.split_whitespace().collect::<Vec<_>>()
    ruby: line.split
    elixir: String.split(line)
    haskell: words line
  differs:
    - { in: java, cause: empty-fields, when: 'the text is blank, or starts or ends with a non-breaking space' }
    - { in: [clojure, scala, java], cause: whitespace }
    - { in: clojure, cause: nil-for-empty, when: the text is blank }
  exact:
    clojure: |
      (vec (re-seq #"(?U)\S+" text))
    scala: raw"(?U)\S+".r.findAllIn(text).toList
    java: |
      Pattern.compile("(?U)\\S+").matcher(text).results()
          .map(MatchResult::group).toList()

- id: tidy
  label: Tidy the spacing
  holes: { text: str }
  code:
    python: |
      " ".join(text.split())
    clojure: |
      (require '[clojure.string :as str])
      (str/join " " (re-seq #"(?U)\S+" text))
    scala: raw"(?U)\S+".r.findAllIn(text).mkString(" ")
    go: |
      import "strings"
      strings.Join(strings.Fields(text), " ")
    java: text.replaceAll("(?U)\\s+", " ").strip()
    typescript: text.trim().replace(/\s+/g, " ")
    rust: text.split_whitespace().collect::<Vec<_>>().join(" ")
