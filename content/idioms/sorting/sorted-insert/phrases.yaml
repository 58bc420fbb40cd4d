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
    java: |
      var i = Collections.binarySearch(xs, x);
      xs.add(i >= 0 ? i : -i - 1, x);
      => xs
    typescript: |
      xs.splice(xs.findLastIndex((item) => item <= x) + 1, 0, x);
      => xs
    rust: |
      let i = xs.partition_point(|&item| item <= x);
      xs.insert(i, x);
      => xs
    ruby: bids.insert(bids.bsearch_index { it > 25 } || bids.size, 25)
