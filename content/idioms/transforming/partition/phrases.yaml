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
    java: |
      var parts = xs.stream()
          .collect(Collectors.partitioningBy(x -> x < limit));
      List<Integer> low = parts.get(true), high = parts.get(false);
      => low, high
    typescript: |
      const { low = [], high = [] } = Object.groupBy(xs, (x) =>
        x < limit ? "low" : "high",
      );
      => low, high
    rust: |
      let (low, high): (Vec<_>, Vec<_>) =
          xs.into_iter().partition(|&x| x < limit);
      => low, high
    ruby: fast, slow = times.partition { |ms| ms < 500 }
    erlang: |
      {Fast, Slow} = lists:partition(fun(Ms) -> Ms < 500 end, Times)
    fsharp: let fast, slow = times |> List.partition (fun ms -> ms < 500)
