- id: private
  label: Keep a name private
  code:
    python: |
      def _fee(net): …
    clojure: (defn- fee [net] …)
    scala: |
      private def fee(net: Int): Int = …
    go: func fee(net int) int { … }

- id: public
  label: Export one
  code:
    python: __all__ = ["gross"]
    clojure: (defn gross [net] …)
    scala: |
      def gross(net: Int): Int = …
    go: func Gross(net int) int { … }
