- id: parse
  label: Without a fallback
  holes: { text: str }
  like: { text: ['42', '-7', '1000', '2025', '007', '+15', ' 12 ', '1_000', '98765', '-310', '4000000000'] }
  code:
    python: int(text)
    clojure: (Long/parseLong text)
    scala: text.toInt
    go: |
      import "strconv"
      strconv.Atoi(text)
    java: Integer.parseInt(text)
    typescript: Number(text)
    rust: text.parse::<i64>()
    ruby: |
      Integer(text, 10, exception: false)
    common-lisp: (parse-integer text)
    elixir: Integer.parse()
    erlang: string:to_integer(string:trim(Text))
    fsharp: System.Int32.TryParse text
    haskell: |
      readMaybe text :: Maybe Integer
  differs:
    - { in: scala, cause: integer-overflow, when: the number does not fit in 32 bits }
    - { in: [clojure, scala], cause: number-parsing, when: 'the text has underscores or spaces around it, or passes 64 bits' }
    - { in: go, cause: number-parsing, when: 'the text has underscores, spaces around it or non-ASCII digits, or passes 64 bits' }
    - { in: java, cause: integer-overflow, when: the number does not fit in 32 bits }
    - { in: java, cause: number-parsing, when: the text has underscores or spaces around it }
    - { in: typescript, cause: quiet-failure, when: 'the text is not an integer: it gives NaN, a fraction, or 0 when blank' }
    - { in: typescript, cause: number-parsing, when: 'the text has underscores or non-ASCII digits, or passes 2⁵³' }
    - { in: rust, cause: number-parsing, when: 'the text has underscores, spaces around it or non-ASCII digits, or passes 64 bits' }

- id: or-default
  label: With a fallback
  holes: { text: str, default: int }
  like: { text: ['42', '-7', '1000', '2025', '007', '4.5', ' 12 ', '1_000', '98765', n/a, '4000000000'] }
  rename: { go: { default: fallback }, java: { default: fallback }, typescript: { default: fallback } }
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
    java: |
      int n;
      try {
          n = Integer.parseInt(text.strip());
      } catch (NumberFormatException _) {
          n = fallback;
      }
      => n
    typescript: |
      /^\s*[-+]?\d+\s*$/.test(text) ? Number(text) : fallback
    rust: text.trim().parse().unwrap_or(default)
    ruby: |
      Integer(text, 10, exception: false) || "not an integer"
  differs:
    - { in: scala, cause: integer-overflow, holes: text, when: the number does not fit in 32 bits }
    - { in: [clojure, scala], cause: number-parsing, holes: text, when: the text has underscores or a non-breaking space }
    - { in: go, cause: number-parsing, holes: text, when: the text has underscores or digits outside ASCII }
    - { in: java, cause: integer-overflow, holes: [text], when: the number does not fit in 32 bits }
    - { in: java, cause: number-parsing, holes: [text], when: the text has underscores or a non-breaking space }
    - { in: [typescript, rust], cause: number-parsing, holes: [text], when: the text has underscores or digits outside ASCII }
