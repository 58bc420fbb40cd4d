- id: insert
  holes: { xs: 'sorted[int]', x: int }
  code:
    python: |
      import bisect
      bisect.insort(xs, x)
      => xs
    clojure: |
      (let [[lower higher] (split-with #(<= % x) xs)]
        (concat lower [x] higher))
    scala: xs.patch(xs.search(x).insertionPoint, Seq(x), 0)
    go: |
      import "slices"
      i, _ := slices.BinarySearch(xs, x)
      xs = slices.Insert(xs, i, x)
      => xs
