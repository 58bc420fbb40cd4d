- id: reverse
  holes: { text: str }
  code:
    python: text[::-1]
    clojure: |
      (require '[clojure.string :as str])
      (str/reverse text)
    scala: text.reverse
    go: |
      import "slices"
      runes := []rune(text)
      slices.Reverse(runes)
      reversed := string(runes)
      => reversed
    java: new StringBuilder(text).reverse().toString()
    typescript: |
      [...text].reverse().join("")
    rust: text.chars().rev().collect::<String>()
    ruby: |
      "go🚀up".reverse
    common-lisp: (reverse "go🚀up")
