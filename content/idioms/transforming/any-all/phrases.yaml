- id: any
  label: Any
  holes: { xs: 'list[int]', limit: int }
  code:
    python: any(x > limit for x in xs)
    clojure: '(boolean (some #(> % limit) xs))'
    scala: xs.exists(_ > limit)
    go: |
      import "slices"
      slices.ContainsFunc(xs, func(x int) bool { return x > limit })
    java: xs.stream().anyMatch(x -> x > limit)
    typescript: xs.some((x) => x > limit)
    rust: xs.iter().any(|&x| x > limit)
    ruby: marks.any? { |mark| mark < 50 }
    common-lisp: (some (lambda (mark) (< mark 50)) marks)

- id: all
  label: All
  holes: { xs: 'list[int]', limit: int }
  code:
    python: all(x > limit for x in xs)
    clojure: '(every? #(> % limit) xs)'
    scala: xs.forall(_ > limit)
    go: |
      import "slices"
      !slices.ContainsFunc(xs, func(x int) bool { return x <= limit })
    java: xs.stream().allMatch(x -> x > limit)
    typescript: xs.every((x) => x > limit)
    rust: xs.iter().all(|&x| x > limit)
    ruby: marks.all? { |mark| mark >= 50 }
    common-lisp: (every (lambda (mark) (>= mark 50)) marks)
