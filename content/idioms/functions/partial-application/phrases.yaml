- id: fix-first
  code:
    python: |
      from functools import partial
      partial(convert, 160)
    clojure: (partial convert 160)
    scala: convert(160, _)
    go: func(amount int) int { return convert(160, amount) }
    java: amount -> convert(160, amount)
    typescript: |
      (amount: number) => convert(160, amount)
    rust: |
      |amount| convert(160, amount)
    ruby: method(:convert).curry.call(160)
    elixir: |
      &convert.(160, &1)
    fsharp: convert 160
    haskell: convert 160
