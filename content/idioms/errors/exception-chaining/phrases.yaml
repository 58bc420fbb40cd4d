- id: wrap
  label: Wrap it
  code:
    python: raise RuntimeError(f"bad port {text}") from error
    clojure: (throw (ex-info (str "bad port " text) {:text text} e))
    scala: Try(…).toEither.left.map(BadPort(text, _))
    go: |
      fmt.Errorf("bad port %s: %w", text, err)

- id: cause
  label: Look at the cause
  code:
    python: isinstance(error.__cause__, ValueError)
    clojure: (instance? NumberFormatException (ex-cause e))
    scala: error.cause.isInstanceOf[NumberFormatException]
    go: errors.Is(err, strconv.ErrSyntax)
