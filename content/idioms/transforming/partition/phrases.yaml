- id: split
  holes: { xs: 'list[int]', limit: int }
  code:
    python: |
      low, high = [], []
      for x in xs:
          (low if x < limit else high).append(x)
      => low, high
    clojure: '((juxt filter remove) #(< % limit) xs)'
    scala: xs.partition(_ < limit)
    go: |
      var low, high []int
      for _, x := range xs {
        if x < limit {
          low = append(low, x)
        } else {
          high = append(high, x)
        }
      }
      => low, high
