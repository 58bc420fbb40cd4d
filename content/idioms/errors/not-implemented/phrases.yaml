- id: not-yet
  code:
    python: raise NotImplementedError
    clojure: (throw (UnsupportedOperationException. "export-pdf"))
    scala: |
      ???
    go: return nil, errors.ErrUnsupported
    java: throw new UnsupportedOperationException(…);
    typescript: throw new Error("not implemented");
    rust: todo!()
    ruby: raise NotImplementedError
