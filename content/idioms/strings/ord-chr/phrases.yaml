- id: code-points
  label: From characters to numbers
  holes: { text: str }
  code:
    python: |
      [ord(c) for c in text]
    clojure: (map int text)
    scala: text.map(_.toInt)
    go: |
      []rune(text)
  differs:
    - { in: [clojure, scala], cause: utf16-units }
  exact:
    clojure: (vec (.toArray (.codePoints text)))
    scala: text.codePoints.toArray

- id: chr
  label: From a number to a character
  holes: { n: ['int(0..55295)', 'int(57344..1114111)'] }
  code:
    python: chr(n)
    clojure: (Character/toString (int n))
    scala: Character.toString(n)
    go: string(rune(n))

- id: shift
  label: A later letter
  holes: { c: char, n: int(0..25) }
  code:
    python: chr(ord(c) + n)
    clojure: (char (+ (int c) n))
    scala: (c + n).toChar
    go: c + rune(n)
