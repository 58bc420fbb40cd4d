- id: document
  code:
    python: |
      def slug(title):
          """Return the title in a form that fits a URL."""
    clojure: |
      (defn slug
        "Returns the title in a form that fits a URL."
        [title] …)
    scala: |
      /** Returns the title in a form that fits a URL. */
      def slug(title: String): String = …
    go: |
      // Slug returns the title in a form that fits a URL.
      func Slug(title string) string { … }
