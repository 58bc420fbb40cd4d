- id: steps
  holes: { xs: 'list[int]', n: 'int(0..)' }
  code:
    python: sorted(x * 2 for x in xs if x > 0)[:n]
    clojure: '(->> xs (filter pos?) (map #(* % 2)) sort (take n))'
    scala: xs.filter(_ > 0).map(_ * 2).sorted.take(n)
    go: |
      import "slices"
      var ys []int
      for _, x := range xs {
        if x > 0 { ys = append(ys, x*2) }
      }
      slices.Sort(ys)
      ys = ys[:min(n, len(ys))]
      => ys
