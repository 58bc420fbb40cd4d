- id: capitalize
  label: And lower the rest
  holes: { text: str }
  code:
    python: text.capitalize()
    clojure: |
      (require '[clojure.string :as str])
      (str/capitalize text)
    scala: text.toLowerCase.capitalize
    go: |
      import "strings"
      import "unicode"
      runes := []rune(strings.ToLower(text))
      if len(runes) > 0 { runes[0] = unicode.ToUpper(runes[0]) }
      result := string(runes)
      => result
    java: |
      text.isEmpty() ? text
          : text.substring(0, 1).toUpperCase(Locale.ROOT)
              + text.substring(1).toLowerCase(Locale.ROOT)
    typescript: text.charAt(0).toUpperCase() + text.slice(1).toLowerCase()
    rust: |
      let (first, rest) = text.split_at(text.ceil_char_boundary(1));
      let capitalized = first.to_uppercase() + &rest.to_lowercase();
      => capitalized
    ruby: |
      "éCLAIR au CAFÉ".capitalize
  differs:
    - { in: [clojure, scala], cause: case-mapping, when: 'the text starts with a letter such as ß or ﬁ, or has İ or Σ' }
    - { in: go, cause: case-mapping, when: 'the text starts with ß or ﬁ, or has İ or a word that ends in Σ' }
    - { in: [java, typescript, rust], cause: case-mapping, when: 'the text starts with a letter such as ß or ﬁ, or has Σ' }

- id: first-only
  label: And leave the rest
  holes: { text: str }
  code:
    python: text[:1].upper() + text[1:]
    clojure: |
      (require '[clojure.string :as str])
      (str/replace-first text #"^." str/upper-case)
    scala: text.capitalize
    go: |
      import "strings"
      import "unicode/utf8"
      _, size := utf8.DecodeRuneInString(text)
      result := strings.ToUpper(text[:size]) + text[size:]
      => result
    java: |
      text.isEmpty() ? text
          : text.substring(0, 1).toUpperCase(Locale.ROOT)
              + text.substring(1)
    typescript: text.charAt(0).toUpperCase() + text.slice(1)
    rust: |
      let (first, rest) = text.split_at(text.ceil_char_boundary(1));
      let capitalized = first.to_uppercase() + rest;
      => capitalized
  differs:
    - { in: [scala, go], cause: case-mapping, when: 'the text starts with a letter such as ß, whose capital is two letters' }
