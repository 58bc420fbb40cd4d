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
    rust: |
      let mut rows = ….into_iter();
      … rows.next()
    typescript: |
      const rows = ….values();
      … rows.next().value
    java: |
      var rows = ….iterator();
      … rows.next()
    ruby: |
      rows = ….each
      … rows.next
