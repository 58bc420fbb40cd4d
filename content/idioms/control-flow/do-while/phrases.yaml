- id: test-last
  code:
    python: |
      while True:
          …
          if items <= 0: break
    clojure: |
      (loop […]
        (let […] (if (pos? items) (recur items pages) …)))
    scala: |
      while
        …
        items > 0
      do ()
    go: |
      for {
        …
        if items <= 0 { break }
      }
