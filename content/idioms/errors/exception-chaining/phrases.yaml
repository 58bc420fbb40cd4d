- id: wrap
  label: Wrap it
  code:
    python: raise RuntimeError(f"bad port {text}") from error
    clojure: (throw (ex-info (str "bad port " text) {:text text} e))
    scala: Try(…).toEither.left.map(BadPort(text, _))
    go: |
      fmt.Errorf("bad port %s: %w", text, err)
    java: throw new IllegalArgumentException("bad port " + text, e);
    typescript: throw new Error(`bad port ${text}`, { cause });
    rust: |
      .map_err(|source| BadPort { text: text.into(), source })
    ruby: |
      rescue ArgumentError
        raise "bad port #{text}"

- id: cause
  label: Look at the cause
  code:
    python: isinstance(error.__cause__, ValueError)
    clojure: (instance? NumberFormatException (ex-cause e))
    scala: error.cause.isInstanceOf[NumberFormatException]
    go: errors.Is(err, strconv.ErrSyntax)
    java: e.getCause() instanceof NumberFormatException
    typescript: error.cause instanceof SyntaxError
    rust: let cause = error.source();
    ruby: e.cause.is_a?(ArgumentError)
