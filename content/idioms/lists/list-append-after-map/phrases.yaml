- id: map-then-append
  holes: { xs: 'vector[int]', extra: str }
  code:
    python: |
      labels = [str(x) for x in xs]
      labels.append(extra)
      => labels
    clojure: (conj (mapv str xs) extra)
    scala: xs.map(_.toString) :+ extra
    go: |
      import "strconv"
      labels := make([]string, 0, len(xs)+1)
      for _, x := range xs { labels = append(labels, strconv.Itoa(x)) }
      labels = append(labels, extra)
      => labels
