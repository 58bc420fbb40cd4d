- id: raise
  code:
    python: raise ValueError(f"short by …")
    clojure: (throw (ex-info (str "short by " …) {:balance balance}))
    scala: throw IllegalArgumentException(s"short by …")
    go: return 0, fmt.Errorf("short by %d", …)
    java: throw new IllegalArgumentException("short by " + gap);
    typescript: throw new RangeError(`short by …`);
    rust: return Err(format!("short by {}", …));
    ruby: raise ArgumentError, "short by …"
    common-lisp: (error "short by ~d" …)
