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
    java: |
      for (int kilos : …) {
          if (load + kilos > 100) break;
          …
      }
    typescript: |
      for (const kilos of …) {
        if (load + kilos > 100) break;
        …
      }
    rust: |
      for kilos in … {
          if load + kilos > 100 { break; }
          …
      }
    ruby: break if load + kilos > 100
    common-lisp: |
      (dolist (kilos …)
        (when (> (+ load kilos) 100) (return)) …)
    elixir: |
      Enum.reduce_while(0, fn kilos, load ->
        … {:halt, load} … {:cont, load + kilos}
      end)
