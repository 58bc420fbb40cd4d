- id: runs
  holes: { xs: 'list[int]' }
  code:
    python: |
      from itertools import groupby
      [list(run) for _, run in groupby(xs)]
    clojure: (partition-by identity xs)
    scala: |
      List.unfold(xs): rest =>
        rest.headOption.map(first => rest.span(_ == first))
    go: |
      var runs [][]int
      for i, x := range xs {
        if i == 0 || x != xs[i-1] { runs = append(runs, nil) }
        runs[len(runs)-1] = append(runs[len(runs)-1], x)
      }
      => runs
