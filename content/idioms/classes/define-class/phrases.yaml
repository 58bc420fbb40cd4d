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
    java: |
      class Client { …
          Client(String host, int version) { … }
          String url(String path) { … }
      }
    typescript: |
      class Client { …
        constructor(host: string, version: number) { … }
        url(path: string): string { … }
      }
    rust: |
      pub struct Client { … }
      impl Client {
          pub fn new(host: &str, version: u32) -> Self { … }
          pub fn url(&self, path: &str) -> String { … }
      }
    ruby: |
      class Client …
        def initialize(host, version) … end
        def url(path) = …
      end
    common-lisp: |
      (defclass client () …)
      (defmethod url ((c client) path) …)
    fsharp: |
      type Client(host: string, version: int) = …
          member _.Url(path: string) = …
