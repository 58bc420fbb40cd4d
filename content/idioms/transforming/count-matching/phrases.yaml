- id: passing
  label: That pass a test
  holes: { xs: 'list[int]', limit: int }
  code:
    python: sum(1 for x in xs if x > limit)
    clojure: '(count (filter #(> % limit) xs))'
    scala: xs.count(_ > limit)
    go: |
      n := 0
      for _, x := range xs {
        if x > limit { n++ }
      }
      => n
    java: xs.stream().filter(x -> x > limit).count()
    typescript: xs.filter((x) => x > limit).length
    rust: xs.iter().filter(|&&x| x > limit).count()
    ruby: rolls.count { it > 3 }
    common-lisp: (count-if (lambda (roll) (> roll 3)) rolls)

- id: equal
  label: Equal to a value
  holes: { xs: ['list[int]', 'list[str]', 'list[bool]'], value: [int, str, bool] }
  code:
    python: xs.count(value)
    clojure: '(count (filter #(= % value) xs))'
    scala: xs.count(_ == value)
    go: |
      n := 0
      for _, x := range xs {
        if x == value { n++ }
      }
      => n
    java: Collections.frequency(xs, value)
    typescript: xs.filter((x) => x === value).length
    rust: xs.iter().filter(|&x| *x == value).count()
    ruby: rolls.count(6)
    common-lisp: (count 6 rolls)
