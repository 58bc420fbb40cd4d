- id: between
  label: Between two positions
  holes: { text: str, start: int, end: int }
  usize: [start, end]
  code:
    python: text[start:end]
    clojure: (subs text start end)
    scala: text.slice(start, end)
    go: text[start:end]
    java: text.substring(start, end)
    typescript: text.slice(start, end)
    rust: |
      &text[start..end]
    ruby: code[0...20]
    common-lisp: (subseq code 4 8)
  differs:
    - { in: scala, cause: out-of-range, holes: [start, end], when: a position is negative }
    - { in: [clojure, scala, java], cause: utf16-units, holes: text, when: an emoji comes before end }
    - { in: [go, rust], cause: utf8-bytes, holes: text, when: a character outside ASCII comes before end }
    - { in: [clojure, go], cause: out-of-range, when: 'a position is negative or past the end, or start is after end', stays: true }
    - { in: java, cause: out-of-range, when: 'a position is negative or past the end, or start is after end' }
    - { in: [typescript], cause: utf16-units, holes: [text], when: 'an emoji comes before end, or after a negative position' }
    - { in: [rust], cause: out-of-range, when: 'a position is past the end, or start is after end' }
  exact:
    go: string([]rune(text)[start:end])
    typescript: |
      [...text].slice(start, end).join("")
    rust: text.chars().take(end).skip(start).collect::<String>()

- id: first
  label: The first n
  holes: { text: str, n: int }
  usize: [n]
  code:
    python: text[:n]
    clojure: (subs text 0 (min n (count text)))
    scala: text.take(n)
    go: text[:min(n, len(text))]
    java: text.substring(0, Math.min(n, text.length()))
    typescript: text.slice(0, n)
    rust: text.chars().take(n).collect::<String>()
  differs:
    - { in: [clojure, scala, go], cause: out-of-range, holes: n, when: n is negative, stays: true }
    - { in: [clojure, scala, java], cause: utf16-units, holes: text, when: an emoji is among the first n characters }
    - { in: go, cause: utf8-bytes, holes: text, when: one of the first n characters is outside ASCII }
    - { in: java, cause: out-of-range, holes: n, when: n is negative }
    - { in: [typescript], cause: utf16-units, holes: [text], when: 'an emoji is among the characters that n counts' }
  exact:
    go: |
      runes := []rune(text)
      first := string(runes[:min(n, len(runes))])
      => first

- id: rest
  label: All but the first n
  holes: { text: str, n: int }
  usize: [n]
  code:
    python: text[n:]
    clojure: (subs text (min n (count text)))
    scala: text.drop(n)
    go: text[min(n, len(text)):]
    java: text.substring(Math.min(n, text.length()))
    typescript: text.slice(n)
    rust: text.chars().skip(n).collect::<String>()
  differs:
    - { in: [clojure, scala, go], cause: out-of-range, holes: n, when: n is negative, stays: true }
    - { in: [clojure, scala, java], cause: utf16-units, holes: text, when: an emoji is among the first n characters }
    - { in: go, cause: utf8-bytes, holes: text, when: one of the first n characters is outside ASCII }
    - { in: java, cause: out-of-range, holes: n, when: n is negative }
    - { in: [typescript], cause: utf16-units, holes: [text], when: 'an emoji is among the characters that n counts' }
  exact:
    go: |
      runes := []rune(text)
      rest := string(runes[min(n, len(runes)):])
      => rest

- id: last
  label: The last n
  holes: { text: str, n: int }
  usize: [n]
  code:
    python: text[-n:]
    clojure: (subs text (max 0 (- (count text) n)))
    scala: text.takeRight(n)
    go: text[max(0, len(text)-n):]
    java: text.substring(Math.max(0, text.length() - n))
    typescript: text.slice(-n)
    rust: |
      &text[text.len().saturating_sub(n)..]
    ruby: code[-4..]
  differs:
    - { in: [clojure, scala, go], cause: negative-count, holes: n, when: n is zero or negative, stays: true }
    - { in: [clojure, scala, java], cause: utf16-units, holes: text, when: an emoji is among the last n characters }
    - { in: [go, rust], cause: utf8-bytes, holes: text, when: one of the last n characters is outside ASCII }
    - { in: java, cause: negative-count, holes: n, when: n is zero or negative }
    - { in: [typescript], cause: utf16-units, holes: [text], when: 'an emoji is among the characters that n counts' }
    - { in: [rust], cause: negative-count, holes: [n], when: 'n is zero' }
  exact:
    go: |
      runes := []rune(text)
      last := string(runes[max(0, len(runes)-n):])
      => last
