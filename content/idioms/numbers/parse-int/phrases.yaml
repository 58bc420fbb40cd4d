- id: parse
  label: Fail on bad text
  holes: { text: str }
  like: { text: ['42', '-7', '1000', '2025', '007', '+15', ' 12 ', '1_000', '98765', '-310', '4000000000'] }
  code:
    python: int(text)
    clojure: (Long/parseLong text)
    scala: text.toInt
    go: |
      import "strconv"
      strconv.Atoi(text)
  differs:
    - { in: scala, cause: integer-overflow, when: the number does not fit in 32 bits }
    - { in: [clojure, scala], cause: number-parsing, when: 'the text has underscores or spaces around it, or passes 64 bits' }
    - { in: go, cause: number-parsing, when: 'the text has underscores, spaces around it or non-ASCII digits, or passes 64 bits' }

- id: or-default
  label: With a fallback
  holes: { text: str, default: int }
  like: { text: ['42', '-7', '1000', '2025', '007', '4.5', ' 12 ', '1_000', '98765', n/a, '4000000000'] }
  rename: { go: { default: fallback } }
  code:
    python: |
      try:
          n = int(text)
      except ValueError:
          n = default
      => n
    clojure: |
      (require '[clojure.string :as str])
      (or (parse-long (str/trim text)) default)
    scala: text.strip.toIntOption.getOrElse(default)
    go: |
      import "strconv"
      import "strings"
      n, err := strconv.Atoi(strings.TrimSpace(text))
      if err != nil { n = fallback }
      => n
  differs:
    - { in: scala, cause: integer-overflow, holes: text, when: the number does not fit in 32 bits }
    - { in: [clojure, scala], cause: number-parsing, holes: text, when: the text has underscores or a non-breaking space }
    - { in: go, cause: number-parsing, holes: text, when: the text has underscores or digits outside ASCII }
