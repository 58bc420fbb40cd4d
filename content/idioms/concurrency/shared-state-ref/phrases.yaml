- id: update
  code:
    python: self.counts[option] = self.counts.get(option, 0) + 1
    clojure: (swap! votes update option (fnil inc 0))
    scala: state.update(m => m.updated(option, m.getOrElse(option, 0) + 1))
    go: |
      p.mu.Lock()
      defer p.mu.Unlock()
      p.counts[option]++
