- id: mean
  label: Mean
  holes: { xs: 'list[float]' }
  code:
    python: |
      import statistics
      statistics.mean(xs)
    clojure: (/ (reduce + xs) (count xs))
    scala: xs.sum / xs.size
    go: |
      sum := 0.0
      for _, x := range xs { sum += x }
      mean := sum / float64(len(xs))
      => mean
  differs:
    - { in: [scala, go], cause: not-a-number, when: the list is empty }
    - { in: [clojure, scala, go], cause: float-rounding }

- id: median
  label: Median
  holes: { xs: 'vector[float]' }
  code:
    python: |
      import statistics
      statistics.median(xs)
    clojure: |
      (let [ranked (vec (sort xs)), n (count xs)]
        (/ (+ (ranked (quot (dec n) 2)) (ranked (quot n 2))) 2))
    scala: |
      val (ranked, n) = (xs.sorted, xs.size)
      (ranked((n - 1) / 2) + ranked(n / 2)) / 2
    go: |
      import "slices"
      ranked, n := slices.Sorted(slices.Values(xs)), len(xs)
      median := (ranked[(n-1)/2] + ranked[n/2]) / 2
      => median

- id: stdev
  label: Standard deviation of a sample
  holes: { xs: 'list[float]' }
  code:
    python: |
      import statistics
      statistics.stdev(xs)
    clojure: |
      (require '[clojure.math :as math])
      (let [mean (/ (reduce + xs) (count xs))
            squares (reduce + (map #(math/pow (- % mean) 2) xs))]
        (math/sqrt (/ squares (dec (count xs)))))
    scala: |
      val mean = xs.sum / xs.size
      val squares = xs.map(x => math.pow(x - mean, 2)).sum
      math.sqrt(squares / (xs.size - 1))
    go: |
      import "math"
      var sum, squares float64
      for _, x := range xs { sum += x }
      mean := sum / float64(len(xs))
      for _, x := range xs { squares += (x - mean) * (x - mean) }
      stdev := math.Sqrt(squares / float64(len(xs)-1))
      => stdev
  differs:
    - { in: [scala, go], cause: not-a-number, when: there are fewer than two values }
    - { in: [clojure, scala, go], cause: float-rounding }
