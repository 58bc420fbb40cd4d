- id: and
  label: Keep the bits of a mask
  holes: { flags: int, mask: int }
  code:
    python: flags & mask
    clojure: (bit-and flags mask)
    scala: flags & mask
    go: flags & mask
    java: flags & mask
    typescript: flags & mask
    rust: flags & mask
    ruby: mode & 0b0011

- id: or
  label: Set them
  holes: { flags: int, mask: int }
  code:
    python: flags | mask
    clojure: (bit-or flags mask)
    scala: flags | mask
    go: flags | mask
    java: flags | mask
    typescript: flags | mask
    rust: flags | mask
    ruby: mode | 0b0001

- id: clear
  label: Clear them
  holes: { flags: int, mask: int }
  code:
    python: flags & ~mask
    clojure: (bit-and-not flags mask)
    scala: flags & ~mask
    go: flags &^ mask
    java: flags & ~mask
    typescript: flags & ~mask
    rust: flags & !mask
    ruby: mode & ~0b0010

- id: shift-left
  label: Shift left
  holes: { x: int, n: int(0..63) }
  code:
    python: x << n
    clojure: (bit-shift-left x n)
    scala: x << n
    go: x << n
    java: x << n
    typescript: x << n
    rust: x << n
    ruby: mode << 2
  differs:
    - { in: scala, cause: integer-overflow, when: the result does not fit in 32 bits }
    - { in: [clojure, go], cause: integer-overflow, when: the result does not fit in 64 bits }
    - { in: [java, typescript], cause: integer-overflow, when: the result does not fit in 32 bits }
    - { in: rust, cause: integer-overflow, when: the result does not fit in 64 bits }
  exact:
    clojure: (.shiftLeft (biginteger x) n)
    scala: BigInt(x) << n
    go: |
      import "math/big"
      new(big.Int).Lsh(big.NewInt(int64(x)), uint(n))
    java: BigInteger.valueOf(x).shiftLeft(n)
    typescript: BigInt(x) << BigInt(n)
    rust: i128::from(x) << n
