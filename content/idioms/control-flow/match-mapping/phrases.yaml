- id: has-key
  holes: { d: 'map[str, str]' }
  like: { d: [{ error: busy }, { user: li, id: '7' }, { error: '', user: li }, { error: timeout, id: '3' }] }
  code:
    python: |
      match d:
          case {"error": reason}: text = "failed: " + reason
          case _: text = "ok"
      => text
    clojure: |
      (let [{:strs [error]} d]
        (if error (str "failed: " error) "ok"))
    scala: |
      d.get("error") match
        case Some(reason) => s"failed: $reason"
        case None => "ok"
    go: |
      text := "ok"
      if reason, ok := d["error"]; ok { text = "failed: " + reason }
      => text
    java: |
      d.containsKey("error") ? "failed: " + d.get("error") : "ok"
    typescript: |
      d.has("error") ? `failed: ${d.get("error")}` : "ok"
    rust: |
      match d.get("error") {
          Some(reason) => format!("failed: {reason}"),
          None => "ok".to_string(),
      }
    ruby: |
      in { error: } then …
