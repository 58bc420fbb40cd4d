- id: with-trace
  code:
    python: log.exception("report %d failed", 7)
    clojure: (log/error e "report" 7 "failed")
    scala: log.error("report {} failed", 7, e)
    go: slog.Error("report failed", …, "stack", string(debug.Stack()))
