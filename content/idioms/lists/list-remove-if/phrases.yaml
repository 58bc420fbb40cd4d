- id: drop-below
  holes: { xs: 'vector[int]', limit: int }
  code:
    python: |
      xs[:] = [x for x in xs if x >= limit]
      => xs
    clojure: |
      (filterv #(>= % limit) xs)
    scala: xs.filter(_ >= limit)
    go: |
      import "slices"
      xs = slices.DeleteFunc(xs, func(x int) bool { return x < limit })
      => xs
    java: |
      xs.removeIf(x -> x < limit);
      => xs
    typescript: |
      xs.splice(0, xs.length, ...xs.filter((x) => x >= limit));
      => xs
    rust: |
      xs.retain(|&x| x >= limit);
      => xs
    ruby: ttls.reject! { it <= 0 }
    common-lisp: |
      (setf ttls (delete-if-not #'plusp ttls))
