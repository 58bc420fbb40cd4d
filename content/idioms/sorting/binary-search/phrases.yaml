- id: position
  label: Where a value is, or would go
  holes: { xs: 'sorted[int]', x: int }
  code:
    python: |
      import bisect
      bisect.bisect_left(xs, x)
    clojure: |
      (let [i (java.util.Collections/binarySearch xs x)]
        (if (neg? i) (- (inc i)) i))
    scala: xs.search(x).insertionPoint
    go: |
      import "slices"
      i, _ := slices.BinarySearch(xs, x)
      => i
    java: |
      var i = Collections.binarySearch(xs, x);
      var at = i >= 0 ? i : -i - 1;
      => at
    typescript: |
      let [low, high] = [0, xs.length];
      while (low < high) {
        const middle = Math.floor((low + high) / 2);
        if (xs[middle] < x) low = middle + 1;
        else high = middle;
      }
      => low
    rust: xs.partition_point(|&item| item < x)
    ruby: departures.bsearch_index { it >= time } || departures.size
  differs:
    - { in: [clojure, scala], cause: ties, holes: xs, when: x is in the list more than once }
    - { in: java, cause: ties, holes: [xs], when: x is in the list more than once }

- id: found
  label: Whether it is there
  holes: { xs: 'sorted[int]', x: int }
  code:
    python: |
      import bisect
      i = bisect.bisect_left(xs, x)
      found = i < len(xs) and xs[i] == x
      => found
    clojure: (>= (java.util.Collections/binarySearch xs x) 0)
    scala: |
      import scala.collection.Searching.Found
      xs.search(x) match
        case Found(_) => true
        case _ => false
    go: |
      import "slices"
      _, found := slices.BinarySearch(xs, x)
      => found
    java: Collections.binarySearch(xs, x) >= 0
    typescript: |
      let [low, high] = [0, xs.length];
      while (low < high) {
        const middle = Math.floor((low + high) / 2);
        if (xs[middle] < x) low = middle + 1;
        else high = middle;
      }
      const found = xs[low] === x;
      => found
    rust: xs.binary_search(&x).is_ok()
