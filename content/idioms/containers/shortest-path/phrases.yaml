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
