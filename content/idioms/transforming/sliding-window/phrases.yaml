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
    typescript: xs.slice(1).map((next, i) => [xs[i], next])
    rust: xs.windows(2).collect::<Vec<_>>()
    ruby: meter.each_cons(2)
    java: |
      IntStream.range(1, xs.size())
          .mapToObj(i -> List.of(xs.get(i - 1), xs.get(i)))
          .toList()

- id: windows
  label: Windows of any width
  holes: { xs: 'list[int]', n: 'int(1..1000)' }
  usize: [n]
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
    java: xs.stream().gather(Gatherers.windowSliding(n)).toList()
    typescript: xs.slice(n - 1).map((_, i) => xs.slice(i, i + n))
    rust: xs.windows(n).collect::<Vec<_>>()
    ruby: meter.each_cons(2)
  differs:
    - { in: [java], cause: short-batches, when: 'there are some items, but fewer than n' }
  exact:
    java: |
      xs.stream()
          .gather(Gatherers.windowSliding(n))
          .filter(window -> window.size() == n)
          .toList()
