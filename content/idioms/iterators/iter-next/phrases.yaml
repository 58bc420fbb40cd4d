- id: next
  code:
    python: |
      rows = iter(…)
      … next(rows)
    clojure: (let [rows … more (rest rows)] … (first rows) … (first more) …)
    scala: |
      val rows = ….iterator
      … rows.next()
    go: |
      next, stop := iter.Pull(…)
      defer stop()
      … row, ok := next()
