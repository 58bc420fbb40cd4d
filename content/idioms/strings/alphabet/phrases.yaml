- id: letters
  code:
    python: string.ascii_lowercase
    clojure: |
      (defn char-range [from to]
        (map char (range (int from) (inc (int to)))))
    scala: ('a' to 'z')
    go: |
      for c := from; c <= to; c++ {
        chars = append(chars, c)
      }
    java: IntStream.rangeClosed('a', 'z')
    typescript: |
      "abcdefghijklmnopqrstuvwxyz"
    rust: ('a'..='z')
    ruby: |
      "a".."z"
