- id: delete
  label: Remove a key
  holes: { d: 'map[str, int]', key: str }
  code:
    python: |
      del d[key]
      => d
    clojure: (dissoc d key)
    scala: d - key
    go: |
      delete(d, key)
      => d
    java: |
      d.remove(key);
      => d
    typescript: |
      d.delete(key);
      => d
    rust: |
      d.remove(key);
      => d
    ruby: sessions.delete("cy")
  differs:
    - { in: [clojure, scala, go], cause: quiet-failure, when: the key is missing }
    - { in: [java, typescript, rust], cause: quiet-failure, when: the key is missing }

- id: pop
  label: Take its value too
  holes: { d: 'map[str, int]', key: str }
  code:
    python: |
      value = d.pop(key, 0)
      => value, d
    clojure: '[(get d key 0) (dissoc d key)]'
    scala: (d.getOrElse(key, 0), d - key)
    go: |
      value := d[key]
      delete(d, key)
      => value, d
    java: |
      int value = Objects.requireNonNullElse(d.remove(key), 0);
      => value, d
    typescript: |
      const value = d.get(key) ?? 0;
      d.delete(key);
      => value, d
    rust: |
      let value = d.remove(key).unwrap_or(0);
      => value, d
    ruby: sessions.delete("bo") { 0 }
