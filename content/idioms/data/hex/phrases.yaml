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
    rust: data.iter().map(|b| format!("{b:02x}")).collect::<String>()
    typescript: Buffer.from(data).toString("hex")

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
    rust: |
      use hex::FromHex;
      Vec::from_hex(text)
    typescript: |
      if (!/^([\da-f]{2})*$/i.test(text)) throw new Error("not hex");
      const data = Buffer.from(text, "hex");
      => data
  differs:
    - { in: [clojure, scala, go], cause: strict-parsing, when: there is whitespace between or around the bytes }
    - { in: [rust, typescript], cause: strict-parsing, when: there is whitespace between or around the bytes }
