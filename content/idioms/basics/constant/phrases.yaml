- id: constant
  code:
    python: |
      MAX_RETRIES: Final = 3
    clojure: (def max-retries 3)
    scala: val MaxRetries = 3
    go: const ( maxRetries = 3 … )
