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
    java: |
      !text.isEmpty() && text.codePoints().allMatch(Character::isDigit)
    typescript: |
      /^\d+$/.test(text)
    rust: |
      !text.is_empty() && text.chars().all(|c| c.is_ascii_digit())
    ruby: text.match?(/\A\d+\z/)
  differs:
    - { in: [clojure, scala, go, java], cause: unicode-classes, when: the text has a raised digit such as ² }
    - { in: [typescript, rust], cause: ascii-classes, when: 'the text has a digit outside ASCII, such as ٣ or ²' }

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
    java: |
      !text.isEmpty() && text.codePoints().allMatch(Character::isLetter)
    typescript: |
      /^\p{L}+$/u.test(text)
    rust: |
      !text.is_empty() && text.chars().all(char::is_alphabetic)
    ruby: text.match?(/\A[[:alpha:]]+\z/)
  differs:
    - { in: [clojure, scala], cause: utf16-units, when: 'the text has a letter beyond U+FFFF, such as 𝒜' }
    - { in: [rust], cause: unicode-classes, when: 'the text has a vowel written as a mark, as Hindi does' }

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
    java: |
      !text.isEmpty()
          && text.codePoints().allMatch(Character::isLetterOrDigit)
    typescript: |
      /^[\p{L}\p{N}]+$/u.test(text)
    rust: |
      !text.is_empty() && text.chars().all(char::is_alphanumeric)
  differs:
    - { in: [clojure, scala], cause: utf16-units, when: 'the text has a letter beyond U+FFFF, such as 𝒜' }
    - { in: [clojure, scala, java], cause: unicode-classes, when: the text has a raised digit such as ² }
    - { in: [rust], cause: unicode-classes, when: 'the text has a vowel written as a mark, as Hindi does' }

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
    java: |
      text.codePoints().anyMatch(Character::isUpperCase)
          && text.codePoints().noneMatch(Character::isLowerCase)
    typescript: |
      /\p{Lu}/u.test(text) && !/\p{Ll}/u.test(text)
    rust: |
      text.contains(char::is_uppercase)
          && !text.contains(char::is_lowercase)
  differs:
    - { in: [clojure, scala], cause: utf16-units, when: 'the only capital is one beyond U+FFFF, such as 𝒜' }
