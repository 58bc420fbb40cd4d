- id: which
  label: Which items repeat
  holes: { xs: 'list[int]' }
  code:
    python: |
      from collections import Counter
      {x for x, n in Counter(xs).items() if n > 1}
    clojure: (set (for [[x n] (frequencies xs) :when (> n 1)] x))
    scala: xs.diff(xs.distinct).toSet
    go: |
      seen, repeated := map[int]bool{}, map[int]bool{}
      for _, x := range xs {
        if seen[x] { repeated[x] = true }
        seen[x] = true
      }
      => repeated

- id: any
  label: Whether any does
  holes: { xs: 'list[int]' }
  code:
    python: len(set(xs)) != len(xs)
    clojure: (not= (count (set xs)) (count xs))
    scala: xs.distinct.size != xs.size
    go: |
      seen := map[int]bool{}
      for _, x := range xs { seen[x] = true }
      repeats := len(seen) != len(xs)
      => repeats
