- id: count-all
  label: Count every item
  holes: { xs: 'list[str]' }
  code:
    python: |
      from collections import Counter
      Counter(xs)
    clojure: (frequencies xs)
    scala: xs.groupMapReduce(identity)(_ => 1)(_ + _)
    go: |
      counts := map[string]int{}
      for _, x := range xs { counts[x]++ }
      => counts

- id: count-one
  label: Count one more
  holes: { counts: 'map[str, int]', key: str }
  code:
    python: |
      counts[key] = counts.get(key, 0) + 1
      => counts
    clojure: (update counts key (fnil inc 0))
    scala: counts.updated(key, counts.getOrElse(key, 0) + 1)
    go: |
      counts[key]++
      => counts
