- id: list
  label: A list
  code:
    python: pending.clear()
    clojure: (reset! pending [])
    scala: pending.clear()
    go: pending = pending[:0]

- id: map
  label: A map
  code:
    python: cache.clear()
    clojure: (swap! cache empty)
    scala: cache.clear()
    go: clear(cache)
