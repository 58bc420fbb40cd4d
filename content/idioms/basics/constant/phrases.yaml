- id: constant
  code:
    python: |
      MAX_RETRIES: Final = 3
    clojure: (def max-retries 3)
    scala: val MaxRetries = 3
    go: const ( maxRetries = 3 … )
    java: static final int MAX_RETRIES = 3;
    typescript: const MAX_RETRIES = 3;
    rust: |
      const MAX_RETRIES: u32 = 3;
    ruby: MAX_RETRIES = 3
