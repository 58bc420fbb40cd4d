- id: first-or-fallback
  holes: { xs: 'list[int]', limit: int, default: int }
  rename: { go: { default: fallback }, java: { default: fallback }, typescript: { default: fallback } }
  code:
    python: |
      for x in xs:
          if x >= limit: break
      else:
          x = default
      => x
    clojure: |
      (or (some #(when (>= % limit) %) xs) default)
    scala: xs.find(_ >= limit).getOrElse(default)
    go: |
      import "slices"
      i := slices.IndexFunc(xs, func(x int) bool { return x >= limit })
      x := fallback
      if i >= 0 { x = xs[i] }
      => x
    java: xs.stream().filter(x -> x >= limit).findFirst().orElse(fallback)
    typescript: xs.find((x) => x >= limit) ?? fallback
    rust: xs.iter().copied().find(|&x| x >= limit).unwrap_or(default)
    ruby: tables.find { it >= party }
