- id: fix-first
  code:
    python: |
      from functools import partial
      partial(convert, 160)
    clojure: (partial convert 160)
    scala: convert(160, _)
    go: func(amount int) int { return convert(160, amount) }
