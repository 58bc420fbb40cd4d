- id: equal
  label: Equal
  holes: { a: [int, str], b: [int, str] }
  code:
    python: a == b
    clojure: (= a b)
    scala: a == b
    go: a == b

- id: not-equal
  label: Not equal
  holes: { a: [int, str], b: [int, str] }
  code:
    python: a != b
    clojure: (not= a b)
    scala: a != b
    go: a != b

- id: less
  label: A smaller number
  holes: { a: [int, float], b: [int, float] }
  code:
    python: a < b
    clojure: (< a b)
    scala: a < b
    go: a < b

- id: earlier-text
  label: Text that sorts earlier
  holes: { a: str, b: str }
  like: { a: [basic, Zoe, café, 😀, ﬁne], b: [pro, apple, cafe, 😀, ﬁne] }
  code:
    python: a < b
    clojure: (neg? (compare a b))
    scala: a < b
    go: a < b
  differs:
    - { in: [clojure, scala], cause: utf16-units, when: 'an emoji meets a character from U+E000 to U+FFFF, such as ﬁ' }
