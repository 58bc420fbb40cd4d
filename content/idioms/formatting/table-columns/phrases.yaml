- id: two-columns
  holes: { rows: 'list[tuple[str, str]]' }
  code:
    python: |
      width = max(len(name) for name, _ in rows)
      lines = [f"{name:{width}}  {state}" for name, state in rows]
      => lines
    clojure: |
      (let [width (apply max (map (comp count first) rows))]
        (for [[label state] rows]
          (format (str "%-" (+ width 2) "s%s") label state)))
    scala: |
      val width = rows.map((name, _) => name.length).max
      rows.map((name, state) => s"${name.padTo(width, ' ')}  $state")
    go: |
      import "fmt"
      import "unicode/utf8"
      width, lines := 0, make([]string, len(rows))
      for _, row := range rows {
        width = max(width, utf8.RuneCountInString(row.First))
      }
      for i, row := range rows {
        lines[i] = fmt.Sprintf("%-*s  %s", width, row.First, row.Second)
      }
      => lines
  differs:
    - { in: go, cause: quiet-failure, when: there are no rows }
    - { in: [clojure, scala], cause: utf16-units, when: the first column has an emoji }
