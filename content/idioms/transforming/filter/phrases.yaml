- id: keep
  label: By a test
  holes: { xs: 'list[int]', limit: int }
  code:
    python: '[x for x in xs if x > limit]'
    clojure: '(filter #(> % limit) xs)'
    scala: xs.filter(_ > limit)
    go: |
      var kept []int
      for _, x := range xs {
        if x > limit { kept = append(kept, x) }
      }
      => kept
    java: xs.stream().filter(x -> x > limit).toList()
    typescript: xs.filter((x) => x > limit)
    rust: xs.iter().filter(|&&x| x > limit).collect::<Vec<_>>()
    ruby: files.select { |name| name.end_with?(".log") }
    common-lisp: (remove-if-not (lambda (name) …) files)
    elixir: Enum.filter(files, &String.ends_with?(&1, ".log"))

- id: non-empty
  label: Drop empty strings
  holes: { xs: 'list[str]' }
  code:
    python: list(filter(None, xs))
    clojure: (remove empty? xs)
    scala: xs.filter(_.nonEmpty)
    go: |
      var kept []string
      for _, x := range xs {
        if x != "" { kept = append(kept, x) }
      }
      => kept
    java: xs.stream().filter(x -> !x.isEmpty()).toList()
    typescript: xs.filter(Boolean)
    rust: xs.iter().filter(|x| !x.is_empty()).collect::<Vec<_>>()
