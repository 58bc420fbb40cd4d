- id: dependencies-first
  code:
    python: list(TopologicalSorter(needs).static_order())
    clojure: |
      (loop [done [], todo needs]
        (let [ready (remove #(some todo (todo %)) (keys todo))] …
          (recur (into done ready) (apply dissoc todo ready))))
    scala: |
      val ready = todo.keys.filterNot(todo(_).exists(todo.contains)) …
      ready.toList.sorted ++ inOrder(todo -- ready)
    go: |
      i := slices.IndexFunc(todo, func(t string) bool {
        return !slices.ContainsFunc(needs[t], pending)
      }) …
      done = append(done, todo[i])
      todo = slices.Delete(todo, i, i+1)
