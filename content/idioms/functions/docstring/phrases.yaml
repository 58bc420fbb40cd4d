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
    java: |
      /** Returns the title in a form that fits a URL. */
    typescript: |
      /** Returns the title in a form that fits a URL. */
    rust: |
      /// Returns the title in a form that fits a URL.
    ruby: |
      # Returns the title in a form that fits a URL.
    common-lisp: |
      (defun slug (title)
        "Return TITLE in a form that fits a URL." …)
