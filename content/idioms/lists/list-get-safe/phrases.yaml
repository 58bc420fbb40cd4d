- id: or-default
  holes: { xs: 'vector[str]', i: int, default: str }
  rename: { go: { default: fallback }, java: { default: fallback }, typescript: { default: fallback } }
  usize: [i]
  code:
    python: xs[i] if i < len(xs) else default
    clojure: (nth xs i default)
    scala: xs.lift(i).getOrElse(default)
    go: |
      x := fallback
      if i >= 0 && i < len(xs) { x = xs[i] }
      => x
    java: |
      i < xs.size() ? xs.get(i) : fallback
    typescript: xs.at(i) ?? fallback
    rust: xs.get(i).map_or(default, String::as_str)
    ruby: words.fetch(i, "stdout")
  differs:
    - { in: [clojure, scala, go], cause: out-of-range, holes: i, when: i is negative }
    - { in: java, cause: out-of-range, holes: [i], when: i is negative }
    - { in: typescript, cause: quiet-failure, when: i is negative and reaches before the first item }
