- id: remove
  holes: { xs: ['list[int]', 'list[str]'], x: [int, str] }
  code:
    python: |
      xs.remove(x)
      => xs
    clojure: |
      (let [[before after] (split-with #(not= x %) xs)]
        (concat before (rest after)))
    scala: xs.diff(List(x))
    go: |
      import "slices"
      if i := slices.Index(xs, x); i >= 0 {
        xs = slices.Delete(xs, i, i+1)
      }
      => xs
  differs:
    - { in: [clojure, scala, go], cause: quiet-failure, when: x is not in the list }
