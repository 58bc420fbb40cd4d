- id: raise
  code:
    python: raise ValueError(f"short by …")
    clojure: (throw (ex-info (str "short by " …) {:balance balance}))
    scala: throw IllegalArgumentException(s"short by …")
    go: return 0, fmt.Errorf("short by %d", …)
