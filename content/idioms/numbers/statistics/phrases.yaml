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
    java: xs.stream().mapToDouble(x -> x).average().orElseThrow()
    typescript: xs.reduce((a, b) => a + b, 0) / xs.length
    rust: xs.iter().sum::<f64>() / xs.len() as f64
    ruby: times.sum.fdiv(n)
  differs:
    - { in: [scala, go], cause: not-a-number, when: the list is empty }
    - { in: [clojure, scala, go], cause: float-rounding }
    - { in: [typescript, rust], cause: not-a-number, when: the list is empty }
    - { in: [java, typescript, rust], cause: float-rounding }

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
    java: |
      var s = xs.stream().sorted().toList();
      var n = s.size();
      var median = (s.get((n - 1) / 2) + s.get(n / 2)) / 2;
      => median
    typescript: |
      const s = xs.toSorted((a, b) => a - b);
      const mid = (s.length - 1) / 2;
      const median = (s[Math.floor(mid)] + s[Math.ceil(mid)]) / 2;
      => median
    rust: |
      let mut s = xs.clone();
      s.sort_by(f64::total_cmp);
      let median = s[(s.len() - 1) / 2].midpoint(s[s.len() / 2]);
      => median
    ruby: (times[(n - 1) / 2] + times[n / 2]) / 2.0
  differs:
    - { in: typescript, cause: not-a-number, when: the list is empty }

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
    java: |
      var mean = xs.stream().mapToDouble(x -> x).average().orElseThrow();
      var squares = xs.stream().mapToDouble(x -> Math.pow(x - mean, 2));
      var stdev = Math.sqrt(squares.sum() / (xs.size() - 1));
      => stdev
    typescript: |
      const mean = xs.reduce((a, b) => a + b, 0) / xs.length;
      const squares = xs.reduce((sum, x) => sum + (x - mean) ** 2, 0);
      const stdev = Math.sqrt(squares / (xs.length - 1));
      => stdev
    rust: |
      let n = xs.len() as f64;
      let mean = xs.iter().sum::<f64>() / n;
      let squares: f64 = xs.iter().map(|x| (x - mean).powi(2)).sum();
      let stdev = (squares / (n - 1.0)).sqrt();
      => stdev
    ruby: Math.sqrt(times.sum { (it - mean)**2 } / (n - 1))
  differs:
    - { in: [scala, go], cause: not-a-number, when: there are fewer than two values }
    - { in: [clojure, scala, go], cause: float-rounding }
    - { in: [java, typescript, rust], cause: not-a-number, when: there are fewer than two values }
    - { in: [java, typescript, rust], cause: float-rounding }
