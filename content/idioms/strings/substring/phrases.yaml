- id: between
  label: Between two positions
  holes: { text: str, start: int, end: int }
  code:
    python: text[start:end]
    clojure: (subs text start end)
    scala: text.slice(start, end)
    go: text[start:end]
  differs:
    - { in: scala, cause: out-of-range, holes: [start, end], when: a position is negative }
    - { in: [clojure, scala], cause: utf16-units, holes: text, when: an emoji comes before end }
    - { in: go, cause: utf8-bytes, holes: text, when: a character outside ASCII comes before end }
    - { in: [clojure, go], cause: out-of-range, when: 'a position is negative or past the end, or start is after end', stays: true }
  exact:
    go: string([]rune(text)[start:end])

- id: first
  label: The first n
  holes: { text: str, n: int }
  code:
    python: text[:n]
    clojure: (subs text 0 (min n (count text)))
    scala: text.take(n)
    go: text[:min(n, len(text))]
  differs:
    - { in: [clojure, scala, go], cause: out-of-range, holes: n, when: n is negative, stays: true }
    - { in: [clojure, scala], cause: utf16-units, holes: text, when: an emoji is among the first n characters }
    - { in: go, cause: utf8-bytes, holes: text, when: one of the first n characters is outside ASCII }
  exact:
    go: |
      runes := []rune(text)
      first := string(runes[:min(n, len(runes))])
      => first

- id: rest
  label: All but the first n
  holes: { text: str, n: int }
  code:
    python: text[n:]
    clojure: (subs text (min n (count text)))
    scala: text.drop(n)
    go: text[min(n, len(text)):]
  differs:
    - { in: [clojure, scala, go], cause: out-of-range, holes: n, when: n is negative, stays: true }
    - { in: [clojure, scala], cause: utf16-units, holes: text, when: an emoji is among the first n characters }
    - { in: go, cause: utf8-bytes, holes: text, when: one of the first n characters is outside ASCII }
  exact:
    go: |
      runes := []rune(text)
      rest := string(runes[min(n, len(runes)):])
      => rest

- id: last
  label: The last n
  holes: { text: str, n: int }
  code:
    python: text[-n:]
    clojure: (subs text (max 0 (- (count text) n)))
    scala: text.takeRight(n)
    go: text[max(0, len(text)-n):]
  differs:
    - { in: [clojure, scala, go], cause: negative-count, holes: n, when: n is zero or negative, stays: true }
    - { in: [clojure, scala], cause: utf16-units, holes: text, when: an emoji is among the last n characters }
    - { in: go, cause: utf8-bytes, holes: text, when: one of the last n characters is outside ASCII }
  exact:
    go: |
      runes := []rune(text)
      last := string(runes[max(0, len(runes)-n):])
      => last
