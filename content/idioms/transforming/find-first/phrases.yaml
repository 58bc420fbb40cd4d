- id: or-nothing
  label: Or nothing
  holes: { xs: 'list[int]', limit: int }
  code:
    python: next((x for x in xs if x > limit), None)
    clojure: '(first (filter #(> % limit) xs))'
    scala: xs.find(_ > limit)
    go: |
      import "slices"
      i := slices.IndexFunc(xs, func(x int) bool { return x > limit })
      var found *int
      if i >= 0 { found = &xs[i] }
      => found
    java: xs.stream().filter(x -> x > limit).findFirst()
    typescript: xs.find((x) => x > limit)
    rust: xs.iter().find(|&&x| x > limit)
    ruby: sizes.find { |size| size >= need }
    common-lisp: (find-if (lambda (size) (>= size need)) sizes)

- id: must-exist
  label: When there must be one
  holes: { xs: 'list[int]', limit: int }
  code:
    python: next(x for x in xs if x > limit)
    clojure: '(first (filter #(> % limit) xs))'
    scala: xs.find(_ > limit).get
    go: |
      import "slices"
      xs[slices.IndexFunc(xs, func(x int) bool { return x > limit })]
    java: xs.stream().filter(x -> x > limit).findFirst().orElseThrow()
    typescript: |
      const found = xs.find((x) => x > limit);
      if (found === undefined) throw new Error("no match");
      => found
    rust: xs.iter().find(|&&x| x > limit).expect("no match")
  differs:
    - { in: clojure, cause: quiet-failure, when: no item passes }
