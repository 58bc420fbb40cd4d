- id: digits
  holes: { text: str }
  like: { text: ['4071', '90210', '007', '31415926', '5500123412341234'] }
  code:
    python: '[int(c) for c in text]'
    clojure: |
      (map #(Character/digit (char %) 10) text)
    scala: text.map(_.asDigit)
    go: |
      var digits []int
      for _, c := range text { digits = append(digits, int(c-'0')) }
      => digits
    java: text.chars().mapToObj(c -> Character.digit(c, 10)).toList()
    typescript: Array.from(text, Number)
    rust: text.chars().map(|c| c.to_digit(10)).collect::<Option<Vec<_>>>()
    ruby: |
      "4071".chars.map(&:to_i)
  differs:
    - { in: [clojure, scala, go], cause: quiet-failure, when: a character is not a digit }
    - { in: go, cause: ascii-classes, when: a digit is from another script }
    - { in: [java, typescript, rust], cause: quiet-failure, when: a character is not a digit }
    - { in: [typescript, rust], cause: ascii-classes, when: a digit is from another script }
