- id: infinity
  label: Write infinity and test for it
  code:
    python: |
      best = math.inf
      … math.isinf(best)
    clojure: |
      (let [best ##Inf …]
        … (infinite? best) …)
    scala: |
      val best = Double.PositiveInfinity
      … best.isInfinite
    go: |
      best := math.Inf(1)
      … math.IsInf(best, 0)
    java: |
      var best = Double.POSITIVE_INFINITY;
      … Double.isInfinite(best)
    typescript: |
      const best = Infinity;
      … Math.abs(best) === Infinity
    rust: |
      let best = f64::INFINITY;
      … best.is_infinite()
    ruby: |
      best = Float::INFINITY
      … best.infinite?

- id: is-nan
  label: Test for NaN
  code:
    python: math.isnan(gap)
    clojure: (NaN? gap)
    scala: gap.isNaN
    go: math.IsNaN(gap)
    java: Double.isNaN(gap)
    typescript: Number.isNaN(gap)
    rust: gap.is_nan()
    ruby: gap.nan?

- id: start-of-search
  label: Start a search for the lowest
  holes: { xs: 'list[float]' }
  code:
    python: |
      import math
      min(xs, default=math.inf)
    clojure: |
      (reduce min ##Inf xs)
    scala: xs.foldLeft(Double.PositiveInfinity)(math.min)
    go: |
      import "math"
      lowest := math.Inf(1)
      for _, x := range xs { lowest = min(lowest, x) }
      => lowest
    java: xs.stream().reduce(Double.POSITIVE_INFINITY, Math::min)
    typescript: Math.min(...xs)
    rust: xs.iter().copied().fold(f64::INFINITY, f64::min)
