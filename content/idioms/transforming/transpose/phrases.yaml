- id: transpose
  holes: { rows: 'list[list[int]]' }
  like: { rows: [[[1, 2, 3], [4, 5, 6]], [[1, 2], [3, 4], [5, 6]], [[7, 8], [9, 10]], [[1], [2], [3]]] }
  code:
    python: list(zip(*rows))
    clojure: (apply mapv vector rows)
    scala: rows.transpose
    go: |
      columns := make([][]int, len(rows[0]))
      for _, row := range rows {
        for c, x := range row { columns[c] = append(columns[c], x) }
      }
      => columns
    java: |
      IntStream.range(0, rows.getFirst().size())
          .mapToObj(i -> rows.stream().map(row -> row.get(i)).toList())
          .toList()
    typescript: rows[0].map((_, i) => rows.map((row) => row[i]))
    rust: |
      (0..rows[0].len())
          .map(|i| rows.iter().map(|row| row[i]).collect())
          .collect::<Vec<Vec<_>>>()
    ruby: rows.transpose
  differs:
    - { in: [scala, go], cause: uneven-lengths, when: the rows have different lengths }
    - { in: [clojure, go], cause: empty-input, when: there are no rows }
    - { in: [java, typescript, rust], cause: uneven-lengths, when: a row is shorter than the first }
    - { in: [java, typescript, rust], cause: empty-input, when: there are no rows }
  exact:
    clojure: (if (seq rows) (apply mapv vector rows) [])
    scala: |
      val width = rows.map(_.size).minOption.getOrElse(0)
      rows.map(_.take(width)).transpose
    go: |
      width := 0
      for i, row := range rows {
        if i == 0 || len(row) < width { width = len(row) }
      }
      columns := make([][]int, width)
      for _, row := range rows {
        for c := range width { columns[c] = append(columns[c], row[c]) }
      }
      => columns
    java: |
      int width = rows.stream().mapToInt(List::size).min().orElse(0);
      var columns = IntStream.range(0, width)
          .mapToObj(i -> rows.stream().map(row -> row.get(i)).toList())
          .toList();
      => columns
    typescript: |
      (rows[0] ?? [])
        .filter((_, i) => rows.every((row) => i < row.length))
        .map((_, i) => rows.map((row) => row[i]))
    rust: |
      (0..rows.iter().map(Vec::len).min().unwrap_or(0))
          .map(|i| rows.iter().map(|row| row[i]).collect())
          .collect::<Vec<Vec<_>>>()
