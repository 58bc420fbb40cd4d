- id: encode
  holes: { xs: 'list[str]' }
  code:
    python: |
      from itertools import groupby
      [(len(list(run)), x) for x, run in groupby(xs)]
    clojure: (map (juxt count first) (partition-by identity xs))
    scala: |
      List.unfold(xs): rest =>
        rest.headOption.map: x =>
          val (run, after) = rest.span(_ == x)
          ((run.length, x), after)
    go: |
      type Run struct { Count int; Value string }
      var runs []Run
      for i, x := range xs {
        if i == 0 || x != xs[i-1] { runs = append(runs, Run{Value: x}) }
        runs[len(runs)-1].Count++
      }
      => runs
