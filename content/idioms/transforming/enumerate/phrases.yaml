- id: with-index
  holes: { xs: 'list[str]' }
  code:
    python: '[f"{i}. {x}" for i, x in enumerate(xs)]'
    clojure: (map-indexed (fn [i x] (str i ". " x)) xs)
    scala: xs.zipWithIndex.map((x, i) => s"$i. $x")
    go: |
      import "fmt"
      var lines []string
      for i, x := range xs {
        lines = append(lines, fmt.Sprintf("%d. %s", i, x))
      }
      => lines
