- id: modulo
  holes: { a: int, b: int }
  code:
    python: a % b
    clojure: (mod a b)
    scala: a % b
    go: a % b
    java: a % b
    typescript: a % b
    rust: a % b
    ruby: (hour - 5) % 24
    common-lisp: (mod (- hour 5) 24)
    elixir: Integer.mod(hour - 5, 24)
    erlang: ((Hour - 5) rem 24 + 24) rem 24
    fsharp: ((hour - 5) % 24 + 24) % 24
    haskell: (hour - 5) `mod` 24
  differs:
    - { in: [scala, go], cause: truncating-division }
    - { in: typescript, cause: not-a-number, when: b is zero, stays: true }
    - { in: [java, typescript, rust], cause: truncating-division }
  exact:
    scala: Math.floorMod(a, b)
    go: (a%b + b) % b
    java: Math.floorMod(a, b)
    typescript: ((a % b) + b) % b
    rust: (a % b + b) % b
