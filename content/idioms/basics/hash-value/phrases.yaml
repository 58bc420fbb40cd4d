- id: bucket
  code:
    python: hash(("eu", n)) % 8
    clojure: (mod (hash ["eu" n]) 8)
    scala: Math.floorMod(("eu", n).##, 8)
    go: |
      seed := maphash.MakeSeed()
      hash := func(k key) uint64 { return maphash.Comparable(seed, k) }
      … hash(key{"eu", n})%8
    java: Math.floorMod(Objects.hash("eu", n), 8)
    rust: state.hash_one(("eu", n)) … % 8
    ruby: |
      ["eu", it].hash % 8
