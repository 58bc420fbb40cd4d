- id: function-type
  code:
    python: type Rule = Callable[[str, int], bool]
    clojure: |
      {:pre [(ifn? rule)]}
    scala: type Rule = (String, Int) => Boolean
    go: type Rule func(name string, age int) bool
