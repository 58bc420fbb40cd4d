- id: update
  code:
    python: |
      with lock:
          stats["bytes"] += size
    go: |
      stats.mu.Lock()
      defer stats.mu.Unlock()
      stats.bytes += size
