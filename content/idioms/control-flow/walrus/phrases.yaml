- id: bind-and-test
  label: In a condition
  code:
    python: |
      if (room := rooms.get(guest)) is not None: …
    clojure: (if-let [room (rooms guest)] …)
    scala: |
      rooms.get(guest) match
        case Some(room) => …
    go: if room, ok := rooms[guest]; ok { … }
    java: if (rooms.get(guest) instanceof Integer room) { … }
    typescript: |
      const room = rooms.get(guest);
      if (room !== undefined) …
    rust: if let Some(room) = rooms.get(guest) { … }
    ruby: if (room = rooms[guest]) … end

- id: in-comprehension
  label: Keep a computed value that passes a test
  holes: { keys: 'list[str]', d: 'map[str, int]' }
  rename: { clojure: { keys: ks } }
  code:
    python: '[v for k in keys if (v := d.get(k)) is not None]'
    clojure: (for [k ks :let [v (get d k)] :when (some? v)] v)
    scala: for k <- keys; v <- d.get(k) yield v
    go: |
      var found []int
      for _, k := range keys {
        if v, ok := d[k]; ok { found = append(found, v) }
      }
      => found
    typescript: keys.flatMap((k) => d.get(k) ?? [])
    rust: keys.iter().filter_map(|k| d.get(k)).collect::<Vec<_>>()
    java: keys.stream().map(d::get).filter(Objects::nonNull).toList()
