- id: steps
  code:
    python: |
      temps = (celsius(f) for f in …)
      hot = (c for c in temps if c > 30)
    clojure: |
      (eduction (map celsius) (filter #(> % 30)) …)
    scala: |
      ….view.map(celsius).filter(_ > 30)
    go: |
      hot := func(yield func(int) bool) {
        for _, f := range … {
          if c := celsius(f); c > 30 && !yield(c) { return }
        }
      }
