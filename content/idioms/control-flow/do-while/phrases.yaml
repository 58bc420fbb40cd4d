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
    java: do { … } while (items > 0);
    typescript: do { … } while (items > 0);
    rust: |
      loop {
          …
          if items <= 0 { break; }
      }
    ruby: |
      loop do
        …
        break if items <= 0
      end
