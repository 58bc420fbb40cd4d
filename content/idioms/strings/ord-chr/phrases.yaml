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
    java: text.codePoints().toArray()
    typescript: Array.from(text, (c) => c.codePointAt(0))
    rust: text.chars().map(u32::from).collect::<Vec<_>>()
    ruby: |
      "A".ord
    common-lisp: |
      (char-code #\A)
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
    java: Character.toString(n)
    typescript: String.fromCodePoint(n)
    rust: char::from_u32(n as u32)
    ruby: |
      0x1F680.chr(Encoding::UTF_8)

- id: shift
  label: A later letter
  holes: { c: char, n: int(0..25) }
  code:
    python: chr(ord(c) + n)
    clojure: (char (+ (int c) n))
    scala: (c + n).toChar
    go: c + rune(n)
    java: (char) (c + n)
    typescript: String.fromCharCode(c.charCodeAt(0) + n)
    rust: char::from_u32(c as u32 + n as u32)
    ruby: ("A".ord + 2).chr
