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
  differs:
    - { in: [clojure, scala, go], cause: quiet-failure, when: a character is not a digit }
    - { in: go, cause: ascii-classes, when: a digit is from another script }
