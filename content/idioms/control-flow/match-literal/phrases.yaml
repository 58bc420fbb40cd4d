- id: literals
  code:
    python: |
      match status:
          case 200 | 204: …
          case _: …
    clojure: |
      (case status
        (200 204) "ok" …
        "failed")
    scala: |
      status match
        case 200 | 204 => …
        case _ => …
    go: |
      switch status {
      case 200, 204: …
      default: …
      }
    java: |
      switch (status) {
          case 200, 204 -> …;
          default -> …;
      }
    typescript: |
      switch (status) {
        case 200: case 204: … break;
        default: …
      }
    rust: |
      match status {
          200 | 204 => …,
          _ => …,
      }
    ruby: |
      case status
      when 200, 204 then …
      else …
      end
    common-lisp: (case status ((200 204) …) (otherwise …))
    erlang: case Status of … 404 -> …; _ -> … end
    fsharp: |
      match status with
      | 200 | 204 -> …
      | _ -> …
    elixir: |
      case status do
        code when code in [200, 204] -> …
        _ -> …
      end
