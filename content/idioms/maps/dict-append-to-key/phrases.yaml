- id: append
  holes: { d: 'map[str, vector[int]]', key: str, x: int }
  code:
    python: |
      d.setdefault(key, []).append(x)
      => d
    clojure: (update d key (fnil conj []) x)
    scala: d.updated(key, d.getOrElse(key, Vector()) :+ x)
    go: |
      d[key] = append(d[key], x)
      => d
    java: |
      d.computeIfAbsent(key, _ -> new ArrayList<>()).add(x);
      => d
    typescript: |
      const items = d.get(key) ?? [];
      items.push(x);
      d.set(key, items);
      => d
    rust: |
      d.entry(key.to_string()).or_default().push(x);
      => d
    ruby: (pets["ann"] ||= []) << "dog"
