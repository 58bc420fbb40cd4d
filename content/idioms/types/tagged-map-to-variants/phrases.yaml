- id: match
  code:
    python: |
      match event:
          case {"type": "click", "x": x, "y": y}: …
          case {"type": "key", "code": code}: …
    typescript: |
      switch (event.type) {
        case "click": …
        case "key": …
      }
    rust: |
      #[serde(tag = "type", rename_all = "lowercase")]
      enum Event { Click { … }, Key { … }, … }
