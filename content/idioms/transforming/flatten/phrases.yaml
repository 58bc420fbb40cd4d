- id: one-level
  holes: { rows: ['list[list[int]]', 'list[list[tuple[int, int]]]'] }
  code:
    python: '[x for row in rows for x in row]'
    clojure: (into [] cat rows)
    scala: rows.flatten
    go: |
      import "slices"
      slices.Concat(rows...)
    java: rows.stream().flatMap(List::stream).toList()
    typescript: rows.flat()
    rust: rows.concat()
    ruby: strokes.flatten(1)
    common-lisp: (loop for stroke in strokes append stroke)
