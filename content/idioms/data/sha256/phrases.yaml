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
    rust: |
      use sha2::{Digest, Sha256};
      hex::encode(Sha256::digest(data))
    typescript: |
      import { createHash } from "node:crypto";
      createHash("sha256").update(data).digest("hex")
    java: |
      HexFormat.of().formatHex(
          MessageDigest.getInstance("SHA-256").digest(data))
    ruby: Digest::SHA256.hexdigest(…)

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
    rust: |
      use sha2::{Digest, Sha256};
      hex::encode(Sha256::digest(text))
    typescript: |
      import { createHash } from "node:crypto";
      createHash("sha256").update(text).digest("hex")
    java: |
      HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256")
          .digest(text.getBytes(StandardCharsets.UTF_8)))
    ruby: Digest::SHA256.hexdigest("invoice 42")
