- id: remove
  holes: { xs: ['list[int]', 'list[str]'], x: [int, str] }
  code:
    python: |
      xs.remove(x)
      => xs
    clojure: |
      (let [[before after] (split-with #(not= x %) xs)]
        (concat before (rest after)))
    scala: xs.diff(List(x))
    go: |
      import "slices"
      if i := slices.Index(xs, x); i >= 0 {
        xs = slices.Delete(xs, i, i+1)
      }
      => xs
    java: |
      xs.remove((Object) x);
      => xs
    typescript: |
      const i = xs.indexOf(x);
      if (i !== -1) xs.splice(i, 1);
      => xs
    rust: |
      if let Some(i) = xs.iter().position(|item| *item == x) {
          xs.remove(i);
      }
      => xs
    ruby: |
      i = hand.index(7)
      hand.delete_at(i) if i
    common-lisp: (remove 7 hand :count 1)
  differs:
    - { in: [clojure, scala, go], cause: quiet-failure, when: x is not in the list }
    - { in: [java, typescript, rust], cause: quiet-failure, when: x is not in the list }
