- id: steps
  label: Chain the steps
  code:
    python: |
      temps = (celsius(f) for f in …)
      hot = (c for c in temps if c > 30)
    clojure: |
      (eduction (map celsius) (filter #(> % 30)) …)
    scala: |
      ….view.map(celsius).filter(_ > 30)
    go: |
      hot := func(yield func(int) bool) {
        for _, f := range … {
          if c := celsius(f); c > 30 && !yield(c) { return }
        }
      }
    java: |
      Stream.of(…)
          .map(this::celsius)
          .filter(c -> c > 30)
    rust: |
      [50, 95, 104].into_iter().map(celsius).filter(|&c| c > 30)
    typescript: |
      [50, 95, 104].values().map(celsius).filter((c) => c > 30)
    ruby: |
      [50, 95, 104].lazy.map { celsius(it) }.select { it > 30 }
    elixir: |
      [50, 95, 104] |> Stream.map(celsius) |> Stream.filter(&(&1 > 30))

- id: into-sum
  label: Feed a sum without building a list
  holes: { xs: 'list[long]', limit: long }
  code:
    python: sum(x - limit for x in xs if x > limit)
    clojure: |
      (transduce (comp (filter #(> % limit)) (map #(- % limit))) + xs)
    scala: xs.view.filter(_ > limit).map(_ - limit).sum
    go: |
      var total int64
      for _, x := range xs {
        if x > limit { total += x - limit }
      }
      => total
    typescript: |
      xs.values().filter((x) => x > limit)
        .reduce((total, x) => total + x - limit, 0)
    rust: xs.iter().filter(|&&x| x > limit).map(|x| x - limit).sum::<i64>()
    java: xs.stream().filter(x -> x > limit).mapToLong(x -> x - limit).sum()
