- id: bytes
  label: Of bytes
  holes: { data: bytes }
  code:
    python: |
      import hashlib
      hashlib.sha256(data).hexdigest()
    clojure: |
      (import 'java.security.MessageDigest)
      (import 'java.util.HexFormat)
      (->> (.digest (MessageDigest/getInstance "SHA-256") data)
           (.formatHex (HexFormat/of)))
    scala: |
      import java.security.MessageDigest
      import java.util.HexFormat
      val sha256 = MessageDigest.getInstance("SHA-256")
      HexFormat.of.formatHex(sha256.digest(data))
    go: |
      import "crypto/sha256"
      import "fmt"
      fmt.Sprintf("%x", sha256.Sum256(data))

- id: text
  label: Of text
  holes: { text: str }
  code:
    python: |
      import hashlib
      hashlib.sha256(text.encode()).hexdigest()
    clojure: |
      (import 'java.security.MessageDigest)
      (import 'java.util.HexFormat)
      (->> (.getBytes text "UTF-8")
           (.digest (MessageDigest/getInstance "SHA-256"))
           (.formatHex (HexFormat/of)))
    scala: |
      import java.nio.charset.StandardCharsets.UTF_8
      import java.security.MessageDigest
      import java.util.HexFormat
      val sha256 = MessageDigest.getInstance("SHA-256")
      HexFormat.of.formatHex(sha256.digest(text.getBytes(UTF_8)))
    go: |
      import "crypto/sha256"
      import "fmt"
      fmt.Sprintf("%x", sha256.Sum256([]byte(text)))
