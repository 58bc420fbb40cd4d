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
    java: enum Level { LOW(1), HIGH(2); … }
    typescript: enum Level { Low = 1, High }
    rust: enum Level { Low = 1, High }
    ruby: |
      LEVELS = { low: 1, high: 2 }.freeze

- id: members
  label: Loop over its members
  code:
    python: |
      for level in Level: …
    clojure: (doseq [level levels] …)
    scala: for level <- Level.values do …
    go: for level := Low; level <= High; level++ { … }
    java: |
      for (var level : Level.values()) { … }
    typescript: for (const level of [Level.Low, Level.High]) { … }
    rust: for level in [Level::Low, Level::High] { … }
    ruby: LEVELS.each do |level, number| … end
