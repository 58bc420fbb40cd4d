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
  differs:
    - { in: [clojure, scala], cause: float-printing, when: 'x is ten million or more in size, or below 0.001' }
    - { in: go, cause: float-printing, when: 'x is whole, or a million or more in size' }
