- id: create
  label: Fill with zeros
  holes: { rows: int(0..25), cols: int(0..25) }
  usize: [rows, cols]
  code:
    python: '[[0] * cols for _ in range(rows)]'
    clojure: (vec (repeat rows (vec (repeat cols 0))))
    scala: Array.ofDim[Int](rows, cols)
    go: |
      grid := make([][]int, rows)
      for r := range grid { grid[r] = make([]int, cols) }
      => grid
    java: new int[rows][cols]
    typescript: |
      Array.from({ length: rows }, () => Array<number>(cols).fill(0))
    rust: vec![vec![0; cols]; rows]
    ruby: Array.new(2) { Array.new(3, 0) }

- id: set-cell
  label: Change one cell
  code:
    python: board[0][2] = 5
    clojure: (assoc-in board [0 2] 5)
    scala: board(0)(2) = 5
    go: board[0][2] = 5
    java: board[0][2] = 5;
    typescript: board[0][2] = 5;
    rust: board[0][2] = 5;
    ruby: board[0][2] = 5
