- id: equal
  label: Equal
  holes: { a: [int, str], b: [int, str] }
  code:
    python: a == b
    clojure: (= a b)
    scala: a == b
    go: a == b
    java: Objects.equals(a, b)
    typescript: a === b
    rust: a == b
    ruby: plan == "basic"

- id: not-equal
  label: Not equal
  holes: { a: [int, str], b: [int, str] }
  code:
    python: a != b
    clojure: (not= a b)
    scala: a != b
    go: a != b
    java: |
      !Objects.equals(a, b)
    typescript: a !== b
    rust: a != b
    ruby: age != 18

- id: less
  label: A smaller number
  holes: { a: [int, float], b: [int, float] }
  code:
    python: a < b
    clojure: (< a b)
    scala: a < b
    go: a < b
    java: a < b
    typescript: a < b
    rust: a < b

- id: earlier-text
  label: Text that sorts earlier
  holes: { a: str, b: str }
  like: { a: [basic, Zoe, café, 😀, ﬁne], b: [pro, apple, cafe, 😀, ﬁne] }
  code:
    python: a < b
    clojure: (neg? (compare a b))
    scala: a < b
    go: a < b
    java: a.compareTo(b) < 0
    typescript: a < b
    rust: a < b
    ruby: plan < "pro"
  differs:
    - { in: [clojure, scala], cause: utf16-units, when: 'an emoji meets a character from U+E000 to U+FFFF, such as ﬁ' }
    - { in: [java, typescript], cause: utf16-units, when: 'an emoji meets a character from U+E000 to U+FFFF, such as ﬁ' }
