- id: pairs
  label: Neighbouring pairs
  holes: { xs: 'list[int]' }
  code:
    python: |
      from itertools import pairwise
      list(pairwise(xs))
    clojure: (partition 2 1 xs)
    scala: xs.zip(xs.drop(1))
    go: |
      var pairs [][2]int
      for i := 1; i < len(xs); i++ {
        pairs = append(pairs, [2]int{xs[i-1], xs[i]})
      }
      => pairs

- id: windows
  label: Windows of any width
  holes: { xs: 'list[int]', n: 'int(1..1000)' }
  code:
    python: '[xs[i : i + n] for i in range(len(xs) - n + 1)]'
    clojure: (partition n 1 xs)
    scala: xs.iterator.sliding(n).withPartial(false).toList
    go: |
      var windows [][]int
      for i := 0; i+n <= len(xs); i++ {
        windows = append(windows, xs[i:i+n])
      }
      => windows
