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
    java: |
      while (!pending.isEmpty()) {
          var job = pending.remove();
    typescript: |
      while (pending.length > 0) {
        const job = pending.shift();
    rust: while let Some(job) = pending.pop_front() { … }
    ruby: |
      loop do
        job = pending.shift
        break if job.nil?
