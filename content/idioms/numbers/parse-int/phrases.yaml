- id: parse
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
    - { in: [clojure, scala, go], cause: number-parsing }
