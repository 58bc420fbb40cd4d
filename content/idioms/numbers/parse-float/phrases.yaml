- id: parse
  label: Fail on bad text
  holes: { text: str }
  like: { text: ['19.99', '-0.5', '3.14159', '1250', '.75', '100.25', '2e3', ' 1.5 ', '1_000.5', '5f', inf] }
  code:
    python: float(text)
    clojure: (Double/parseDouble text)
    scala: text.toDouble
    go: |
      import "strconv"
      strconv.ParseFloat(text, 64)
  differs:
    - { in: [clojure, scala], cause: number-parsing, when: 'the text is inf or nan, or has underscores, a suffix as in 5f or non-ASCII digits' }
    - { in: go, cause: number-parsing, when: 'the text has spaces around it or non-ASCII digits, or overflows a float' }

- id: or-default
  label: With a fallback
  holes: { text: str, default: float }
  like: { text: ['19.99', '-0.5', '3.14159', '1250', '.75', '100.25', '2e3', ' 1.5 ', '1_000.5', '5f', n/a] }
  rename: { go: { default: fallback } }
  code:
    python: |
      try:
          x = float(text)
      except ValueError:
          x = default
      => x
    clojure: (or (parse-double text) default)
    scala: text.toDoubleOption.getOrElse(default)
    go: |
      import "strconv"
      x, err := strconv.ParseFloat(text, 64)
      if err != nil { x = fallback }
      => x
  differs:
    - { in: [clojure, scala], cause: number-parsing, when: 'the text is inf or nan, or has underscores, a suffix as in 5f or non-ASCII digits' }
    - { in: go, cause: number-parsing, when: 'the text has spaces around it or non-ASCII digits, or overflows a float' }
