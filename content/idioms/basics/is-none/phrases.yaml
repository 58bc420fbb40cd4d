- id: missing
  label: Is missing
  holes: { x: ['int?', 'str?'] }
  code:
    python: x is None
    clojure: (nil? x)
    scala: x.isEmpty
    go: x == nil

- id: present
  label: Is there
  holes: { x: ['int?', 'str?'] }
  code:
    python: x is not None
    clojure: (some? x)
    scala: x.isDefined
    go: x != nil
