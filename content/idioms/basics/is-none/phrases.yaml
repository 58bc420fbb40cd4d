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
