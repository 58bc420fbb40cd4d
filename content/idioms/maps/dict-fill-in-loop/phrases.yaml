- id: highest-per-key
  holes: { pairs: 'list[tuple[str, int]]' }
  code:
    python: |
      peaks = {}
      for k, v in pairs:
          peaks[k] = max(v, peaks.get(k, v))
      => peaks
    clojure: |
      (reduce (fn [peaks [k v]] (update peaks k (fnil max v) v))
              {}
              pairs)
    scala: |
      pairs.foldLeft(Map.empty[String, Int]):
        case (peaks, (k, v)) =>
          peaks.updated(k, v.max(peaks.getOrElse(k, v)))
    go: |
      peaks := map[string]int{}
      for _, p := range pairs {
        if peak, ok := peaks[p.First]; !ok || p.Second > peak {
          peaks[p.First] = p.Second
        }
      }
      => peaks
