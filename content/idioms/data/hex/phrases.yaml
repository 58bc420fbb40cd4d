- id: encode
  label: To hex
  holes: { data: bytes }
  code:
    python: data.hex()
    clojure: |
      (import 'java.util.HexFormat)
      (.formatHex (HexFormat/of) data)
    scala: |
      import java.util.HexFormat
      HexFormat.of.formatHex(data)
    go: |
      import "encoding/hex"
      hex.EncodeToString(data)

- id: decode
  label: From hex
  holes: { text: str }
  like: { text: [0AFF7F, '00112233', '89504e47', c0ffee42, '0a ff'] }
  code:
    python: bytes.fromhex(text)
    clojure: |
      (import 'java.util.HexFormat)
      (.parseHex (HexFormat/of) text)
    scala: |
      import java.util.HexFormat
      HexFormat.of.parseHex(text)
    go: |
      import "encoding/hex"
      hex.DecodeString(text)
  differs:
    - { in: [clojure, scala, go], cause: strict-parsing, when: there is whitespace between or around the bytes }
