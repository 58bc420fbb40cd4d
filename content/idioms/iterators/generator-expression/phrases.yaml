- id: steps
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
