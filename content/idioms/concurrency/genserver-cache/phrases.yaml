- id: put
  label: Store
  code:
    python: |
      with self._lock:
          self._entries[key] = value
    clojure: |
      (def cache (atom {})) …
      (swap! cache assoc k v)
    scala: |
      val cache = TrieMap.empty[String, Int]
      cache("oslo") = 4
    go: |
      var cache sync.Map
      cache.Store("oslo", 4)

- id: get
  label: Look up
  code:
    python: |
      with self._lock:
          return self._entries.get(key)
    clojure: (get @cache "oslo")
    scala: cache.get("oslo")
    go: cache.Load(city)
