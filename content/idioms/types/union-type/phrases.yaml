- id: union
  code:
    python: |
      def user_path(key: int | str) -> str: …
    clojure: (cond (int? k) … (string? k) …)
    scala: |
      def userPath(key: Int | String): String = …
    go: func userPath[K int | string](key K) string { … }
    java: |
      sealed interface Key {}
      record Id(int value) implements Key {}
      record Name(String value) implements Key {}
    typescript: |
      function userPath(key: number | string): string { … }
    rust: enum Key { Id(u32), Name(String) }
