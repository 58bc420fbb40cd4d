- id: ones
  label: How many bits are set
  holes: { n: int }
  like: { n: [6, 19, 33, 48, 64, 77, 90, 104, 116, 180, 255] }
  code:
    python: n.bit_count()
    clojure: (Long/bitCount n)
    scala: Integer.bitCount(n)
    go: |
      import "math/bits"
      bits.OnesCount(uint(n))
  differs:
    - { in: [clojure, scala, go], cause: signed-bytes, when: n is negative }
  exact:
    clojure: (Long/bitCount (abs n))
    scala: Integer.bitCount(n.abs)
    go: |
      import "math/bits"
      bits.OnesCount(uint(max(n, -n)))

- id: length
  label: How many bits it needs
  holes: { n: int }
  like: { n: [6, 19, 33, 48, 64, 77, 90, 104, 116, 180, 255] }
  code:
    python: n.bit_length()
    clojure: (.bitLength (biginteger n))
    scala: BigInt(n).bitLength
    go: |
      import "math/bits"
      bits.Len(uint(n))
  differs:
    - { in: [clojure, scala], cause: signed-bytes, when: 'n is a power of two with a minus sign, such as -1 or -8' }
    - { in: go, cause: signed-bytes, when: n is negative }
  exact:
    clojure: (.bitLength (biginteger (abs n)))
    scala: BigInt(n).abs.bitLength
    go: |
      import "math/bits"
      bits.Len(uint(max(n, -n)))
