- id: distinct
  holes: { xs: 'list[str]' }
  code:
    python: list(dict.fromkeys(xs))
    clojure: (distinct xs)
    scala: xs.distinct
    go: |
      seen := map[string]bool{}
      var unique []string
      for _, x := range xs {
        if !seen[x] {
          seen[x] = true
          unique = append(unique, x)
        }
      }
      => unique
    java: xs.stream().distinct().toList()
    typescript: |
      [...new Set(xs)]
    rust: |
      use std::collections::HashSet;
      let mut seen = HashSet::new();
      xs.retain(|x| seen.insert(x.clone()));
      => xs
    ruby: visits.uniq
    common-lisp: |
      (remove-duplicates visits :test #'string= :from-end t)
    elixir: Enum.uniq(visits)
