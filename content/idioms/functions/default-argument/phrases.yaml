- id: default
  code:
    python: |
      def address(host, port=443): …
    clojure: (defn address ([host] (address host 443)) ([host port] …))
    scala: |
      def address(host: String, port: Int = 443): String = …
    go: func address(host string) string { return addressPort(host, 443) }
