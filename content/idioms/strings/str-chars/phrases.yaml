- id: list
  label: As a list
  holes: { text: str }
  code:
    python: list(text)
    clojure: (mapv str text)
    scala: text.toList
    go: |
      import "strings"
      strings.Split(text, "")
    java: text.codePoints().mapToObj(Character::toString).toList()
    typescript: |
      [...text]
    rust: text.chars().collect::<Vec<_>>()
    ruby: word.chars
    common-lisp: (coerce word 'list)
  differs:
    - { in: [clojure, scala], cause: utf16-units }
  exact:
    clojure: |
      (vec (re-seq #"(?s)." text))
    scala: |
      "(?s).".r.findAllIn(text).toList

- id: loop
  label: In a loop
  code:
    python: |
      for letter in word:
    clojure: (doseq [letter word] …)
    scala: for letter <- word do …
    go: for _, letter := range word { … }
    java: |
      for (char letter : word.toCharArray()) { … }
    typescript: for (const letter of word) …
    rust: for letter in word.chars() { … }
    ruby: word.each_char { |letter| … }
