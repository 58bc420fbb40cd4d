- id: break
  code:
    python: |
      for kilos in …:
          if load + kilos > 100: break
    clojure: (reduce (fn [load kilos] (if … (reduced load) …)) 0 …)
    scala: |
      boundary:
        for kilos <- … do if load + kilos > 100 then break()
    go: |
      for _, kilos := range … {
        if load+kilos > 100 { break } …
      }
