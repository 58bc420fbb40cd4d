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
    java: |
      var runs = new ArrayList<List<Integer>>();
      for (var x : xs) {
          if (runs.isEmpty() || !runs.getLast().getLast().equals(x)) {
              runs.add(new ArrayList<>());
          }
          runs.getLast().add(x);
      }
      => runs
    typescript: |
      const runs: number[][] = [];
      for (const x of xs) {
        const run = runs.at(-1);
        if (run?.[0] === x) run.push(x);
        else runs.push([x]);
      }
      => runs
    rust: xs.chunk_by(|a, b| a == b).collect::<Vec<_>>()
    ruby: days.chunk_while { |a, b| a == b }.to_a
