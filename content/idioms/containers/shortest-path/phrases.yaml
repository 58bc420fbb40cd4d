- id: breadth-first
  code:
    python: |
      while queue:
          path = queue.popleft() …
          for stop in links.get(path[-1], []):
              if stop not in seen: … queue.append([*path, stop])
    clojure: |
      (when-let [path (peek queue)] …
        (let [stops (remove seen (links (peek path)))]
          (recur (into (pop queue) (map #(conj path %)) stops)
                 (into seen stops))))
    scala: |
      case path +: rest =>
        val stops = links.getOrElse(path.head, Nil).filterNot(seen)
        search(rest ++ stops.map(_ :: path), seen ++ stops)
    go: |
      for queue := []string{start}; len(queue) > 0; queue = queue[1:] {
        here := queue[0] …
        for _, stop := range links[here] {
          if paths[stop] == nil { … queue = append(queue, stop) }
        }
      }
    java: |
      while (!queue.isEmpty()) {
          var path = queue.remove(); …
          for (var stop : …) {
              if (!seen.add(stop)) continue; … queue.add(longer);
    typescript: |
      for (const [here, path] of paths) { …
        for (const stop of links.get(here) ?? []) {
          if (!paths.has(stop)) paths.set(stop, [...path, stop]);
    rust: |
      while let Some(path) = queue.pop_front() { …
          for &stop in links.get(here).into_iter().flatten() {
              if seen.insert(stop) { queue.push_back(…); }
    ruby: |
      while (path = queue.shift) …
        links.fetch(path.last, []).each do |stop|
          queue << [*path, stop] if seen.add?(stop)
