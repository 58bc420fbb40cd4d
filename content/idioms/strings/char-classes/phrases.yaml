- id: digits
  label: Digits
  holes: { text: str }
  like: { text: ['2048', '7', '-7', '1.5', '007', x1] }
  code:
    python: text.isdigit()
    clojure: (and (not= text "") (every? ^[char] Character/isDigit text))
    scala: text.nonEmpty && text.forall(_.isDigit)
    go: |
      import "strings"
      import "unicode"
      text != "" && strings.TrimFunc(text, unicode.IsDigit) == ""
  differs:
    - { in: [clojure, scala, go], cause: unicode-classes, when: the text has a raised digit such as ² }

- id: letters
  label: Letters
  holes: { text: str }
  code:
    python: text.isalpha()
    clojure: (and (not= text "") (every? ^[char] Character/isLetter text))
    scala: text.nonEmpty && text.forall(_.isLetter)
    go: |
      import "strings"
      import "unicode"
      text != "" && strings.TrimFunc(text, unicode.IsLetter) == ""
  differs:
    - { in: [clojure, scala], cause: utf16-units, when: 'the text has a letter beyond U+FFFF, such as 𝒜' }

- id: letters-or-digits
  label: Letters or digits
  holes: { text: str }
  code:
    python: text.isalnum()
    clojure: |
      (and (not= text "")
           (every? ^[char] Character/isLetterOrDigit text))
    scala: text.nonEmpty && text.forall(_.isLetterOrDigit)
    go: |
      import "strings"
      import "unicode"
      text != "" && !strings.ContainsFunc(text, func(r rune) bool {
        return !unicode.IsLetter(r) && !unicode.IsNumber(r)
      })
  differs:
    - { in: [clojure, scala], cause: utf16-units, when: 'the text has a letter beyond U+FFFF, such as 𝒜' }
    - { in: [clojure, scala], cause: unicode-classes, when: the text has a raised digit such as ² }

- id: upper
  label: In upper case
  holes: { text: str }
  code:
    python: text.isupper()
    clojure: |
      (require '[clojure.string :as str])
      (and (not= text (str/lower-case text))
           (= text (str/upper-case text)))
    scala: text.exists(_.isUpper) && !text.exists(_.isLower)
    go: |
      import "strings"
      import "unicode"
      strings.ContainsFunc(text, unicode.IsUpper) &&
        !strings.ContainsFunc(text, unicode.IsLower)
  differs:
    - { in: [clojure, scala], cause: utf16-units, when: 'the only capital is one beyond U+FFFF, such as 𝒜' }
