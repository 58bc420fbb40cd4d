- id: at
  label: At a position
  holes: { text: str, i: int }
  code:
    python: text[i]
    clojure: (nth text i)
    scala: text(i)
    go: |
      []rune(text)[i]
  differs:
    - { in: [clojure, scala, go], cause: out-of-range, holes: i, when: i is negative, stays: true }
    - { in: [clojure, scala], cause: utf16-units, holes: text, when: an emoji comes at or before position i }
  exact:
    clojure: (Character/toString (aget (.toArray (.codePoints text)) i))
    scala: Character.toString(text.codePoints.toArray.apply(i))

- id: last
  label: The last one
  holes: { text: str }
  code:
    python: text[-1]
    clojure: (last text)
    scala: text.last
    go: |
      runes := []rune(text)
      last := runes[len(runes)-1]
      => last
  differs:
    - { in: clojure, cause: quiet-failure, when: the text is empty }
    - { in: [clojure, scala], cause: utf16-units, when: the text ends with an emoji }
