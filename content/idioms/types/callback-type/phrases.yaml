- id: function-type
  code:
    python: type Rule = Callable[[str, int], bool]
    clojure: |
      {:pre [(ifn? rule)]}
    scala: type Rule = (String, Int) => Boolean
    go: type Rule func(name string, age int) bool
    java: interface Rule { boolean test(String name, int age); }
    typescript: |
      type Rule = (name: string, age: number) => boolean;
    rust: |
      rule: impl Fn(&str, u32) -> bool
