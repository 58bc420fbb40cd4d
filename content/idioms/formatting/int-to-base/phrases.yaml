- id: hex
  label: Hexadecimal
  holes: { n: int }
  code:
    python: f"{n:x}"
    clojure: (Long/toString n 16)
    scala: Integer.toString(n, 16)
    go: |
      import "fmt"
      fmt.Sprintf("%x", n)

- id: prefixed
  label: With the 0x prefix
  holes: { n: int }
  code:
    python: hex(n)
    clojure: (format "%#x" n)
    scala: f"$n%#x"
    go: |
      import "fmt"
      fmt.Sprintf("%#x", n)
  differs:
    - { in: [clojure, scala], cause: signed-bytes, when: n is negative }

- id: padded
  label: Padded with zeros
  holes: { n: int }
  code:
    python: f"{n:04X}"
    clojure: (format "%04X" n)
    scala: f"$n%04X"
    go: |
      import "fmt"
      fmt.Sprintf("%04X", n)
  differs:
    - { in: [clojure, scala], cause: signed-bytes, when: n is negative }

- id: binary
  label: Binary
  holes: { n: int }
  code:
    python: f"{n:b}"
    clojure: (Long/toString n 2)
    scala: Integer.toString(n, 2)
    go: |
      import "fmt"
      fmt.Sprintf("%b", n)
