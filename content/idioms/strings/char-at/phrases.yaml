- id: at
  label: At a position
  holes: { text: str, i: int }
  usize: [i]
  code:
    python: text[i]
    clojure: (nth text i)
    scala: text(i)
    go: |
      []rune(text)[i]
    java: text.charAt(i)
    typescript: text.at(i)
    rust: text.chars().nth(i)
    ruby: grade[1]
  differs:
    - { in: [clojure, scala, go], cause: out-of-range, holes: i, when: i is negative, stays: true }
    - { in: [clojure, scala, java], cause: utf16-units, holes: text, when: an emoji comes at or before position i }
    - { in: java, cause: out-of-range, holes: i, when: i is negative }
    - { in: [typescript, rust], cause: quiet-failure, when: 'i is past the end', stays: true }
    - { in: [typescript], cause: utf16-units, holes: [text], when: 'an emoji comes at or before position i, or after it when i is negative' }
  exact:
    clojure: (Character/toString (aget (.toArray (.codePoints text)) i))
    scala: Character.toString(text.codePoints.toArray.apply(i))
    typescript: |
      [...text].at(i)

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
    java: text.charAt(text.length() - 1)
    typescript: text.at(-1)
    rust: text.chars().next_back()
  differs:
    - { in: [clojure, typescript, rust], cause: quiet-failure, when: the text is empty }
    - { in: [clojure, scala, java, typescript], cause: utf16-units, when: the text ends with an emoji }
