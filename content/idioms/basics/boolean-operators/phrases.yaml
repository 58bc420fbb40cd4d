- id: and
  label: Both
  holes: { a: int, b: int }
  code:
    python: a > 0 and b > 0
    clojure: (and (pos? a) (pos? b))
    scala: a > 0 && b > 0
    go: a > 0 && b > 0

- id: or
  label: Either
  holes: { a: int, b: int }
  code:
    python: a > 0 or b > 0
    clojure: (or (pos? a) (pos? b))
    scala: a > 0 || b > 0
    go: a > 0 || b > 0

- id: not
  label: The opposite
  code:
    python: not member
    clojure: (not member?)
    scala: |
      !member
    go: |
      !member
