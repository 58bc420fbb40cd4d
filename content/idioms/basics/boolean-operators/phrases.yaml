- id: and
  label: Both
  holes: { a: int, b: int }
  code:
    python: a > 0 and b > 0
    clojure: (and (pos? a) (pos? b))
    scala: a > 0 && b > 0
    go: a > 0 && b > 0
    java: a > 0 && b > 0
    typescript: a > 0 && b > 0
    rust: a > 0 && b > 0
    ruby: orders != 0 && total / orders > 20
    common-lisp: (and (/= orders 0) (> …))

- id: or
  label: Either
  holes: { a: int, b: int }
  code:
    python: a > 0 or b > 0
    clojure: (or (pos? a) (pos? b))
    scala: a > 0 || b > 0
    go: a > 0 || b > 0
    java: a > 0 || b > 0
    typescript: a > 0 || b > 0
    rust: a > 0 || b > 0
    ruby: member || total > 100

- id: not
  label: The opposite
  code:
    python: not member
    clojure: (not member?)
    scala: |
      !member
    go: |
      !member
    java: |
      !member
    typescript: |
      !member
    rust: |
      !member
    ruby: |
      !member
