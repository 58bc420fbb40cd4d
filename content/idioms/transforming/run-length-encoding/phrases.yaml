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
    java: |
      var runs = new ArrayList<Map.Entry<Integer, String>>();
      for (int i = 0, end = 0; i < xs.size(); i = end) {
          while (end < xs.size() && xs.get(end).equals(xs.get(i))) end++;
          runs.add(Map.entry(end - i, xs.get(i)));
      }
      => runs
    typescript: |
      const runs: [number, string][] = [];
      for (const x of xs) {
        const last = runs.at(-1);
        if (last?.[1] === x) last[0] += 1;
        else runs.push([1, x]);
      }
      => runs
    rust: |
      xs.chunk_by(|a, b| a == b)
          .map(|run| (run.len(), &run[0]))
          .collect::<Vec<_>>()
    ruby: signal.chunk_while { _1 == _2 }.map { [it.size, it.first] }
