- id: parse
  label: Without a fallback
  holes: { text: str }
  like: { text: ['19.99', '-0.5', '3.14159', '1250', '.75', '100.25', '2e3', ' 1.5 ', '1_000.5', '5f', inf] }
  code:
    python: float(text)
    clojure: (Double/parseDouble text)
    scala: text.toDouble
    go: |
      import "strconv"
      strconv.ParseFloat(text, 64)
    java: Double.parseDouble(text)
    typescript: Number(text)
    rust: text.parse::<f64>()
    ruby: |
      Float(text, exception: false)
  differs:
    - { in: [clojure, scala], cause: number-parsing, when: 'the text is inf or nan, or has underscores, a suffix as in 5f or non-ASCII digits' }
    - { in: go, cause: number-parsing, when: 'the text has spaces around it or non-ASCII digits, or overflows a float' }
    - { in: java, cause: number-parsing, when: 'the text is inf or nan, or has underscores, a suffix as in 5f or non-ASCII digits' }
    - { in: typescript, cause: quiet-failure, when: 'the text is not a number, which gives NaN, or is blank, which gives 0' }
    - { in: typescript, cause: number-parsing, when: 'the text is inf, or has underscores or non-ASCII digits' }
    - { in: rust, cause: number-parsing, when: 'the text has spaces around it, underscores or non-ASCII digits' }

- id: or-default
  label: With a fallback
  holes: { text: str, default: float }
  like: { text: ['19.99', '-0.5', '3.14159', '1250', '.75', '100.25', '2e3', ' 1.5 ', '1_000.5', '5f', n/a] }
  rename: { go: { default: fallback }, java: { default: fallback }, typescript: { default: fallback } }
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
    java: |
      double x;
      try {
          x = Double.parseDouble(text);
      } catch (NumberFormatException _) {
          x = fallback;
      }
      => x
    typescript: |
      const value = text.trim() === "" ? NaN : Number(text);
      const x = Number.isNaN(value) ? fallback : value;
      => x
    rust: text.trim().parse().unwrap_or(default)
    ruby: |
      Float(text, exception: false) || 0.0
  differs:
    - { in: [clojure, scala], cause: number-parsing, when: 'the text is inf or nan, or has underscores, a suffix as in 5f or non-ASCII digits' }
    - { in: go, cause: number-parsing, when: 'the text has spaces around it or non-ASCII digits, or overflows a float' }
    - { in: java, cause: number-parsing, when: 'the text is inf or nan, or has underscores, a suffix as in 5f or non-ASCII digits' }
    - { in: typescript, cause: number-parsing, when: 'the text is inf or nan, or has a 0x prefix, underscores or non-ASCII digits' }
    - { in: rust, cause: number-parsing, when: the text has underscores or non-ASCII digits }
