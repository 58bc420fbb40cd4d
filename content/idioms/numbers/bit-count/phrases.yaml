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
    java: Integer.bitCount(n)
    typescript: n.toString(2).split("1").length - 1
    rust: n.count_ones()
    ruby: mask.to_s(2).count("1")
  differs:
    - { in: [clojure, scala, go], cause: signed-bytes, when: n is negative }
    - { in: [java, rust], cause: signed-bytes, when: n is negative }
  exact:
    clojure: (Long/bitCount (abs n))
    scala: Integer.bitCount(n.abs)
    go: |
      import "math/bits"
      bits.OnesCount(uint(max(n, -n)))
    java: Integer.bitCount(Math.abs(n))
    rust: n.unsigned_abs().count_ones()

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
    java: Integer.SIZE - Integer.numberOfLeadingZeros(n)
    typescript: |
      32 - Math.clz32(n)
    rust: i64::BITS - n.leading_zeros()
    ruby: mask.bit_length
  differs:
    - { in: [clojure, scala], cause: signed-bytes, when: 'n is a power of two with a minus sign, such as -1 or -8' }
    - { in: go, cause: signed-bytes, when: n is negative }
    - { in: [java, typescript, rust], cause: signed-bytes, when: n is negative }
  exact:
    clojure: (.bitLength (biginteger (abs n)))
    scala: BigInt(n).abs.bitLength
    go: |
      import "math/bits"
      bits.Len(uint(max(n, -n)))
    java: Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(n))
    typescript: |
      32 - Math.clz32(Math.abs(n))
    rust: i64::BITS - n.unsigned_abs().leading_zeros()
