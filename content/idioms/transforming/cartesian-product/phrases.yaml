- id: three-lists
  label: A fixed number of lists
  holes: { xs: 'list[int](..8)', ys: 'list[int](..8)', zs: 'list[int](..8)' }
  code:
    python: |
      from itertools import product
      list(product(xs, ys, zs))
    clojure: (for [x xs, y ys, z zs] [x y z])
    scala: for x <- xs; y <- ys; z <- zs yield (x, y, z)
    go: |
      var rows [][3]int
      for _, x := range xs {
        for _, y := range ys {
          for _, z := range zs { rows = append(rows, [3]int{x, y, z}) }
        }
      }
      => rows
    java: |
      xs.stream()
          .flatMap(x -> ys.stream()
              .flatMap(y -> zs.stream().map(z -> List.of(x, y, z))))
          .toList()
    typescript: xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => [x, y, z])))
    rust: |
      let mut triples = Vec::new();
      for x in &xs {
          for y in &ys {
              triples.extend(zs.iter().map(|z| (x, y, z)));
          }
      }
      => triples
    ruby: Enumerator.product(*options)
    haskell: sequence options

- id: any-number
  label: Any number of lists
  code:
    python: product(*options)
    clojure: |
      (reduce (fn [rows coll] (for [row rows, x coll] (conj row x)))
              [[]]
              colls)
    scala: |
      options.foldLeft(List(Vector.empty[String])):
        (rows, choices) => for row <- rows; x <- choices yield row :+ x
    go: |
      rows := [][]string{{}}
      for _, choices := range options { …
        longer = append(longer, append(slices.Clip(row), x)) …
        rows = longer
      }
    java: |
      for (var values : options) {
          variants = variants.stream()
              .flatMap(start -> values.stream().map(…))
              .toList();
      }
    typescript: |
      options.reduce<string[][]>(
        (starts, values) =>
          starts.flatMap((start) => values.map((v) => [...start, v])),
        [[]],
      )
    rust: options.iter().fold(vec![vec![]], |starts, values| { … })
    ruby: Enumerator.product(*options)
    haskell: sequence options
