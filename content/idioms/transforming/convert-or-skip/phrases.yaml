- id: parse-all
  holes: { cells: 'list[str]' }
  like: { cells: [['12', n/a, '0', ''], ['7', '-3'], ['250', none], ['42'], ['1', '2', '3'], ['4000000000', '5'], [' 8', '9']] }
  code:
    python: |
      from contextlib import suppress
      numbers = []
      for cell in cells:
          with suppress(ValueError):
              numbers.append(int(cell))
      => numbers
    clojure: (keep parse-long cells)
    scala: cells.flatMap(_.toIntOption)
    go: |
      import "strconv"
      var numbers []int
      for _, cell := range cells {
        if n, err := strconv.Atoi(cell); err == nil {
          numbers = append(numbers, n)
        }
      }
      => numbers
    java: |
      var numbers = new ArrayList<Integer>();
      for (var cell : cells) {
          try { numbers.add(Integer.parseInt(cell)); }
          catch (NumberFormatException _) {}
      }
      => numbers
    typescript: cells.filter((cell) => /^[-+]?\d+$/.test(cell)).map(Number)
    rust: |
      cells.iter()
          .filter_map(|cell| cell.parse().ok())
          .collect::<Vec<i64>>()
    ruby: |
      cells.filter_map { Integer(it, 10, exception: false) }
    fsharp: List.choose tryParse cells
  differs:
    - { in: scala, cause: integer-overflow, when: 'a number does not fit in 32 bits, and is dropped' }
    - { in: [clojure, scala], cause: number-parsing, when: 'a number has spaces around it or underscores in it, or is beyond 64 bits' }
    - { in: go, cause: number-parsing, when: 'a number has spaces around it, underscores or non-ASCII digits, or is beyond 64 bits' }
    - { in: [java], cause: integer-overflow, when: 'a number does not fit in 32 bits, and is dropped' }
    - { in: [java], cause: number-parsing, when: a number has spaces around it or underscores in it }
    - { in: [typescript], cause: number-parsing, when: 'a number has spaces around it, underscores or non-ASCII digits, or is beyond 2⁵³' }
    - { in: [rust], cause: number-parsing, when: 'a number has spaces around it, underscores or non-ASCII digits, or is beyond 64 bits' }
