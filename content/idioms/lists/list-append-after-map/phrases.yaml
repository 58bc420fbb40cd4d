- id: map-then-append
  holes: { xs: 'vector[int]', extra: str }
  code:
    python: |
      labels = [str(x) for x in xs]
      labels.append(extra)
      => labels
    clojure: (conj (mapv str xs) extra)
    scala: xs.map(_.toString) :+ extra
    go: |
      import "strconv"
      labels := make([]string, 0, len(xs)+1)
      for _, x := range xs { labels = append(labels, strconv.Itoa(x)) }
      labels = append(labels, extra)
      => labels
    java: |
      var labels = xs.stream()
          .map(String::valueOf)
          .collect(Collectors.toCollection(ArrayList::new));
      labels.add(extra);
      => labels
    typescript: |
      const labels = xs.map(String);
      labels.push(extra);
      => labels
    rust: |
      let mut labels: Vec<_> = xs.iter().map(i64::to_string).collect();
      labels.push(extra.to_string());
      => labels
    ruby: |
      charges = quantities.map { it * 20 }
      charges << 5
