- id: contains
  label: One substring
  holes: { text: str, sub: str }
  code:
    python: sub in text
    clojure: |
      (require '[clojure.string :as str])
      (str/includes? text sub)
    scala: text.contains(sub)
    go: |
      import "strings"
      strings.Contains(text, sub)
    java: text.contains(sub)
    typescript: text.includes(sub)
    rust: text.contains(sub)
    ruby: subject.include?("invoice")
    common-lisp: (search "invoice" *subject*)

- id: any
  label: Any of several
  holes: { text: str, words: 'list[str]' }
  code:
    python: any(word in text for word in words)
    clojure: |
      (require '[clojure.string :as str])
      (boolean (some #(str/includes? text %) words))
    scala: words.exists(text.contains(_))
    go: |
      import "slices"
      import "strings"
      slices.ContainsFunc(words, func(word string) bool {
        return strings.Contains(text, word)
      })
    java: words.stream().anyMatch(text::contains)
    typescript: words.some((word) => text.includes(word))
    rust: words.iter().any(|word| text.contains(word))
