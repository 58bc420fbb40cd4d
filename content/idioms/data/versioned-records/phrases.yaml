- id: upgrade
  code:
    python: |
      match stored:
          case {"version": "1", "email": email}: …
          case {"version": "2"}: …
    clojure: |
      (case version
        "1" (recur {:version "2" :emails [email]})
        "2" stored)
    scala: |
      Decoder[String].at("version").flatMap:
        case "1" => …
        case "2" => …
    go: |
      switch s.Version {
      case "1": …
      case "2": …
      }
    rust: |
      match self {
          Self::V1 { email } => …,
          Self::V2(contact) => contact,
      }
    typescript: |
      stored.version === "1"
        ? { version: "2", emails: [stored.email] }
        : stored
