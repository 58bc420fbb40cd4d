- id: send
  code:
    python: |
      inbox.put(batch) …
      batch = inbox.get()
    go: |
      inbox <- batch …
      batch := <-inbox
