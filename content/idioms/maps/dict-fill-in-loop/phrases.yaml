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
    java: |
      var peaks = new HashMap<String, Integer>();
      for (var p : pairs) {
          peaks.merge(p.getKey(), p.getValue(), Math::max);
      }
      => peaks
    typescript: |
      const peaks = new Map<string, number>();
      for (const [k, v] of pairs) {
        peaks.set(k, Math.max(v, peaks.get(k) ?? v));
      }
      => peaks
    rust: |
      use std::collections::HashMap;
      let mut peaks = HashMap::new();
      for (k, v) in pairs {
          let peak = peaks.entry(k).or_insert(v);
          *peak = v.max(*peak);
      }
      => peaks
    ruby: |
      readings.each_with_object({}) do |(room, temp), found|
        found[room] = [temp, found.fetch(room, temp)].max
      end
