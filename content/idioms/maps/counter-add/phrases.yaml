- id: add
  holes: { a: 'map[str, int(0..)]', b: 'map[str, int(0..)]' }
  code:
    python: |
      from collections import Counter
      Counter(a) + Counter(b)
    clojure: (merge-with + a b)
    scala: (a.toList ++ b).groupMapReduce(_(0))(_(1))(_ + _)
    go: |
      import "maps"
      total := maps.Clone(a)
      for k, n := range b { total[k] += n }
      => total
    java: |
      var total = new HashMap<>(a);
      b.forEach((k, n) -> total.merge(k, n, Integer::sum));
      => total
    typescript: |
      const total = new Map(a);
      for (const [k, n] of b) total.set(k, (total.get(k) ?? 0) + n);
      => total
    rust: |
      for (k, n) in b { *a.entry(k).or_default() += n; }
      => a
    ruby: monday.merge(tuesday) { |_, a, b| a + b }
  differs:
    - { in: [clojure, scala, go], cause: zero-or-missing, when: 'a total is zero, which a Counter leaves out, as it does a negative one' }
    - { in: [java, typescript, rust], cause: zero-or-missing, when: 'a total is zero, which a Counter leaves out, as it does a negative one' }
  exact:
    clojure: (into {} (filter (comp pos? val)) (merge-with + a b))
    scala: |
      (a.toList ++ b)
        .groupMapReduce(_(0))(_(1))(_ + _)
        .filter((_, n) => n > 0)
    go: |
      import "maps"
      total := maps.Clone(a)
      for k, n := range b { total[k] += n }
      maps.DeleteFunc(total, func(_ string, n int) bool { return n <= 0 })
      => total
    java: |
      var total = new HashMap<>(a);
      b.forEach((k, n) -> total.merge(k, n, Integer::sum));
      total.values().removeIf(n -> n <= 0);
      => total
    typescript: |
      const total = new Map(a);
      for (const [k, n] of b) total.set(k, (total.get(k) ?? 0) + n);
      for (const [k, n] of total) if (n <= 0) total.delete(k);
      => total
    rust: |
      for (k, n) in b { *a.entry(k).or_default() += n; }
      a.retain(|_, n| *n > 0);
      => a
