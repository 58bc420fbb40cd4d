- id: large-literal
  label: Multiply by a large literal
  holes: { days: int }
  code:
    python: days * 86_400_000
    clojure: (* days 86400000)
    scala: days * 86_400_000L
    go: days * 86_400_000
    java: days * 86_400_000L
    typescript: days * 86_400_000
    rust: days * 86_400_000
    ruby: days * 86_400_000

- id: largest
  label: The largest 64-bit integer
  code:
    python: sys.maxsize
    clojure: Long/MAX_VALUE
    scala: Long.MaxValue
    go: math.MaxInt64
    java: Long.MAX_VALUE
    typescript: |
      2n ** 63n - 1n
    rust: i64::MAX
    ruby: |
      2**63 - 1
