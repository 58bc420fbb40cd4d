- id: by-type
  code:
    python: |
      from functools import singledispatch
      @singledispatch
      def render(value): …
      @render.register
      def _(value: str): …
    clojure: |
      (defmulti render class)
      (defmethod render String [value] …)
      (defmethod render :default [value] …)
    scala: |
      def render(value: String): String = …
      def render(value: Any): String = …
    go: |
      switch v := value.(type) {
      case string: …
      default: …
      }
    java: switch (value) { case String text -> …; default -> …; }
    typescript: if (typeof value === "string") …
    rust: |
      trait Render { … }
      impl Render for str { … }
    ruby: |
      case value
      when String then …
