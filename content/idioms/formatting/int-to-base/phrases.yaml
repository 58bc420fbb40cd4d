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
    java: Integer.toString(n, 16)
    typescript: n.toString(16)
    rust: format!("{n:x}")
    ruby: format("%#x %04X", n, n)
    common-lisp: (format t "0x~(~x~) …" …)
  differs:
    - { in: [rust], cause: signed-bytes, when: 'n is negative' }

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
    java: |
      "%#x".formatted(n)
    typescript: |
      `0x${n.toString(16)}`
    rust: format!("{n:#x}")
  differs:
    - { in: [clojure, scala, java, typescript, rust], cause: signed-bytes, when: n is negative }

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
    java: |
      "%04X".formatted(n)
    typescript: n.toString(16).toUpperCase().padStart(4, "0")
    rust: format!("{n:04X}")
  differs:
    - { in: [clojure, scala, java, typescript, rust], cause: signed-bytes, when: n is negative }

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
    java: Integer.toString(n, 2)
    typescript: n.toString(2)
    rust: format!("{n:b}")
    ruby: n.to_s(2)
  differs:
    - { in: [rust], cause: signed-bytes, when: 'n is negative' }
