- id: has
  code:
    python: |
      if hasattr(sink, "flush"): sink.flush()
    clojure: (if (satisfies? Flusher sink) (flush! sink) …)
    scala: |
      case sink: Flusher => sink.flush()
    go: if f, ok := sink.(interface{ Flush() }); ok { f.Flush() }
