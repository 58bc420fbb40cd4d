- id: orderings
  code:
    python: list(permutations(["a", "b", "c"]))
    clojure: |
      (defn permutations [items] …
        (for [i (range (count items))
              :let [[before [item & after]] (split-at i items)]
              more (permutations (concat before after))]
          (cons item more)))
    scala: List("a", "b", "c").permutations.toList
    go: |
      for i, first := range items {
        others := slices.Concat(items[:i], items[i+1:])
        for _, rest := range permutations(others) {
          all = append(all, append([]string{first}, rest...))
        }
      }
    java: |
      var first = rest.remove(i);
      for (var ordering : permutations(rest)) {
          ordering.addFirst(first); …
      }
    typescript: |
      items.flatMap((first, i) =>
        permutations(items.toSpliced(i, 1)).map(…))
    rust: |
      let first = rest.remove(i);
      for mut ordering in permutations(&rest) {
          ordering.insert(0, first.clone()); …
      }
    ruby: |
      %w[a b c].permutation.to_a
