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
    java: |
      while (done.size() < needs.size()) {
          done.add(needs.keySet().stream() …
              .filter(task -> done.containsAll(needs.get(task)))
              .findFirst() …
    typescript: |
      function visit(task: string, path: string[]): void { …
        for (const need of needs[task]) visit(need, [...path, task]);
        done.add(task);
      }
    rust: |
      while !needs.is_empty() {
          let ready: Vec<_> = needs.extract_if(…) …
          done.extend(ready);
      }
    ruby: TSort.tsort(each_task, each_need)
