- id: deprecate
  code:
    python: |
      import warnings
      warnings.warn("use total", DeprecationWarning, stacklevel=2)
    clojure: (defn add-up … {:deprecated "2.0"} [prices] …)
    scala: |
      @deprecated("use total", since = "2.0")
    go: |
      // Deprecated: Use [Total].
    java: |
      @Deprecated(since = "2.0")
    typescript: |
      /** @deprecated Use {@link total}. */
    rust: |
      #[deprecated(note = "use total")]
    ruby: |
      warn "use total", uplevel: 1, category: :deprecated
