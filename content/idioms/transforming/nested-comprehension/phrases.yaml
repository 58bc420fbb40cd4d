- id: each-cell
  holes: { rows: 'list[list[int]]' }
  code:
    python: '[[x * 10 for x in row] for row in rows]'
    clojure: (for [row rows] (for [x row] (* x 10)))
    scala: rows.map(_.map(_ * 10))
    go: |
      scaled := make([][]int, len(rows))
      for i, row := range rows {
        for _, x := range row { scaled[i] = append(scaled[i], x*10) }
      }
      => scaled
    java: |
      rows.stream()
          .map(row -> row.stream().map(x -> x * 10).toList())
          .toList()
    typescript: rows.map((row) => row.map((x) => x * 10))
    rust: |
      rows.iter()
          .map(|row| row.iter().map(|x| x * 10).collect())
          .collect::<Vec<Vec<_>>>()
    ruby: pixels.map { |row| row.map { |value| value * 10 } }
  differs:
    - { in: scala, cause: integer-overflow, when: a product does not fit in 32 bits }
    - { in: [java], cause: integer-overflow, when: a product does not fit in 32 bits }
  exact:
    scala: rows.map(_.map(_ * 10L))
    java: |
      rows.stream()
          .map(row -> row.stream().map(x -> x * 10L).toList())
          .toList()
