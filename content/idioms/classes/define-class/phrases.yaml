- id: class
  code:
    python: |
      class Client:
          def __init__(self, host, version): …
          def url(self, path): …
    clojure: |
      (defn client [host version] {:host host …})
      (defn url [{:keys [base]} path] …)
    scala: |
      class Client(val host: String, version: Int): …
        def url(path: String): String = …
    go: |
      type Client struct { … }
      func NewClient(host string, version int) *Client { … }
      func (c *Client) URL(path string) string { … }
