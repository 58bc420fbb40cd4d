- id: next
  label: Pull the next one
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

- id: first-or
  label: The first, or a fallback
  holes: { xs: 'list[int]', fallback: int }
  code:
    python: next(iter(xs), fallback)
    clojure: (nth (seq xs) 0 fallback)
    scala: xs.iterator.nextOption.getOrElse(fallback)
    go: |
      import "iter"
      import "slices"
      next, stop := iter.Pull(slices.Values(xs))
      defer stop()
      x, ok := next()
      if !ok { x = fallback }
      => x
    typescript: xs.values().next().value ?? fallback
    rust: xs.into_iter().next().unwrap_or(fallback)
    java: xs.stream().findFirst().orElse(fallback)
