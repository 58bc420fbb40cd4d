- id: define
  label: Define it
  code:
    python: |
      class Level(Enum):
          LOW = auto()
          HIGH = auto()
    clojure: (def levels [:low :high])
    scala: |
      enum Level:
        case Low, High
    go: |
      type Level int
      const (
      	Low Level = iota + 1
      	High
      )

- id: members
  label: Loop over its members
  code:
    python: |
      for level in Level: …
    clojure: (doseq [level levels] …)
    scala: for level <- Level.values do …
    go: for level := Low; level <= High; level++ { … }
