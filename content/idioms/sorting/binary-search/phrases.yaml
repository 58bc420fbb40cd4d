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
  differs:
    - { in: [clojure, scala], cause: ties, holes: xs, when: x is in the list more than once }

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
