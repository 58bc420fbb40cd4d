- id: list
  label: A list
  code:
    python: pending.clear()
    clojure: (reset! pending [])
    scala: pending.clear()
    go: pending = pending[:0]
    java: pending.clear();
    typescript: pending.length = 0;
    rust: pending.clear();
    ruby: pending.clear

- id: map
  label: A map
  code:
    python: cache.clear()
    clojure: (swap! cache empty)
    scala: cache.clear()
    go: clear(cache)
    java: cache.clear();
    typescript: cache.clear();
    rust: cache.clear();
    ruby: cache.clear
