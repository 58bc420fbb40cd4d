- id: random
  label: A random one
  code:
    python: uuid.uuid4()
    clojure: (random-uuid)
    scala: UUID.randomUUID()
    go: uuid.New()

- id: parse
  label: From text
  code:
    python: uuid.UUID(…)
    clojure: (parse-uuid …)
    scala: UUID.fromString(…)
    go: parsed, err := uuid.Parse(…)
