- id: until-empty
  code:
    python: |
      while pending:
          job = pending.popleft()
    clojure: |
      (loop []
        (let [[before _] (swap-vals! pending pop)]
          (when-some [job (peek before)] … (recur))))
    scala: |
      while pending.nonEmpty do
        val job = pending.dequeue()
    go: |
      for len(pending) > 0 {
        job := pending[0]
        pending = pending[1:] …
      }
