- id: union
  code:
    python: |
      def user_path(key: int | str) -> str: …
    clojure: (cond (int? k) … (string? k) …)
    scala: |
      def userPath(key: Int | String): String = …
    go: func userPath[K int | string](key K) string { … }
