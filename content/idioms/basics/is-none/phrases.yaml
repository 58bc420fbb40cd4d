- id: missing
  label: Is missing
  holes: { x: ['int?', 'str?'] }
  code:
    python: x is None
    clojure: (nil? x)
    scala: x.isEmpty
    go: x == nil
    java: x.isEmpty()
    typescript: x === undefined
    rust: x.is_none()
    ruby: limit.nil?

- id: present
  label: Is there
  holes: { x: ['int?', 'str?'] }
  code:
    python: x is not None
    clojure: (some? x)
    scala: x.isDefined
    go: x != nil
    java: x.isPresent()
    typescript: x !== undefined
    rust: x.is_some()
    ruby: |
      !limit.nil?

- id: after-lookup
  label: After a lookup that may give null
  code:
    python: |
      limit = retries.get(job)
      … limit is None
    clojure: |
      (doseq [… :let [limit (get retries job)]]
        … (nil? limit) …)
    scala: |
      val limit = Option(retries.get(job))
      … limit.isEmpty
    go: |
      limit := retries[job]
      … limit == nil
    java: |
      Integer limit = retries.get(job);
      … limit == null
