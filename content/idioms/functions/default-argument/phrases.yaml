- id: default
  code:
    python: |
      def address(host, port=443): …
    clojure: (defn address ([host] (address host 443)) ([host port] …))
    scala: |
      def address(host: String, port: Int = 443): String = …
    go: func address(host string) string { return addressPort(host, 443) }
    java: String address(String host) { return address(host, 443); }
    typescript: |
      function address(host: string, port = 443): string { … }
    rust: |
      fn address(host: &str, port: Option<u16>) -> String {
          … port.unwrap_or(443) …
      }
    ruby: def address(host, port = 443)
    common-lisp: (defun address (host &optional (port 443)) …)
    elixir: def address(host, port \\ 443)
    erlang: address(Host) -> address(Host, 443).
