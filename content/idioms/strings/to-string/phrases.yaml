- id: integer
  label: An integer
  holes: { n: int }
  code:
    python: str(n)
    clojure: (str n)
    scala: n.toString
    go: |
      import "strconv"
      strconv.Itoa(n)
    java: String.valueOf(n)
    typescript: String(n)
    rust: n.to_string()
    ruby: status.to_s
    common-lisp: |
      (mapcar #'princ-to-string …)

- id: float
  label: A float
  holes: { x: float }
  code:
    python: str(x)
    clojure: (str x)
    scala: x.toString
    go: |
      import "fmt"
      fmt.Sprint(x)
    java: String.valueOf(x)
    typescript: String(x)
    rust: x.to_string()
    ruby: ratio.to_s
  differs:
    - { in: [clojure, scala, java], cause: float-printing, when: 'x is ten million or more in size, or below 0.001' }
    - { in: go, cause: large-floats, when: 'x is a million or more in size: 2500001 becomes 2.500001e+06' }
    - { in: go, cause: float-printing, when: x is whole }
    - { in: [typescript, rust], cause: float-printing, when: 'x is whole, or below 0.0001 in size' }
