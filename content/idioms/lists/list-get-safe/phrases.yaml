- id: or-default
  holes: { xs: 'vector[str]', i: int, default: str }
  rename: { go: { default: fallback } }
  code:
    python: xs[i] if i < len(xs) else default
    clojure: (nth xs i default)
    scala: xs.lift(i).getOrElse(default)
    go: |
      x := fallback
      if i >= 0 && i < len(xs) { x = xs[i] }
      => x
  differs:
    - { in: [clojure, scala, go], cause: out-of-range, holes: i, when: i is negative }
