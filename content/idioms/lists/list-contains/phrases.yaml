- id: contains
  label: Is there
  holes: { xs: ['list[int]', 'list[str]'], x: [int, str] }
  code:
    python: x in xs
    clojure: |
      (boolean (some #{x} xs))
    scala: xs.contains(x)
    go: |
      import "slices"
      slices.Contains(xs, x)

- id: lacks
  label: Is not there
  holes: { xs: ['list[int]', 'list[str]'], x: [int, str] }
  code:
    python: x not in xs
    clojure: |
      (not-any? #{x} xs)
    scala: '!xs.contains(x)'
    go: |
      import "slices"
      !slices.Contains(xs, x)
