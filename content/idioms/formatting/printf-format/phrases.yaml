- id: in-order
  label: In order
  holes: { host: str, port: int }
  code:
    python: |
      "%s:%d" % (host, port)
    clojure: (format "%s:%d" host port)
    scala: |
      "%s:%d".format(host, port)
    go: |
      import "fmt"
      fmt.Sprintf("%s:%d", host, port)

- id: numbered
  label: By number
  holes: { host: str, port: int }
  code:
    python: |
      "{0}:{1} (ssh {0})".format(host, port)
    clojure: (format "%1$s:%2$d (ssh %1$s)" host port)
    scala: |
      "%1$s:%2$d (ssh %1$s)".format(host, port)
    go: |
      import "fmt"
      fmt.Sprintf("%[1]s:%[2]d (ssh %[1]s)", host, port)
