- id: host
  label: The host
  holes: { address: str }
  like: { address: ['https://example.com:8443/docs?page=2#top', 'http://api.example.org/v1/users/417', 'https://Example.com/', 'http://my_host/a', example.com/a] }
  code:
    python: |
      from urllib.parse import urlparse
      urlparse(address).hostname
    clojure: |
      (import 'java.net.URI)
      (.getHost (URI. address))
    scala: |
      import java.net.URI
      URI(address).getHost
    go: |
      import "net/url"
      u, err := url.Parse(address)
      if err != nil { return err }
      host := u.Hostname()
      => host
  differs:
    - { in: [clojure, scala], cause: url-rules, when: 'the host has capitals, _ or an odd form, or the address is malformed or has a space' }
    - { in: go, cause: url-rules, when: 'the host is absent or has capitals, or the address is malformed' }

- id: path
  label: The path
  holes: { address: str }
  like: { address: ['https://example.com:8443/docs?page=2#top', 'http://api.example.org/v1/users/417', 'https://example.com/a%20b', 'https://example.com/a b', example.com/a] }
  code:
    python: |
      from urllib.parse import urlparse
      urlparse(address).path
    clojure: |
      (import 'java.net.URI)
      (.getPath (URI. address))
    scala: |
      import java.net.URI
      URI(address).getPath
    go: |
      import "net/url"
      u, err := url.Parse(address)
      if err != nil { return err }
      path := u.Path
      => path
  differs:
    - { in: [clojure, scala], cause: url-rules, when: 'the path has % escapes or a semicolon, or the address is malformed or has a space' }
    - { in: go, cause: url-rules, when: 'the path has % escapes or a semicolon, or the address is malformed' }
