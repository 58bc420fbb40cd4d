- id: not-yet
  code:
    python: raise NotImplementedError
    clojure: (throw (UnsupportedOperationException. "export-pdf"))
    scala: |
      ???
    go: return nil, errors.ErrUnsupported
