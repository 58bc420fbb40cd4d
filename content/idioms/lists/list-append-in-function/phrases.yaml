- id: add-for-caller
  code:
    python: |
      def check(name, problems):
          … problems.append("reserved")
      … check("root", problems)
    clojure: |
      (defn check [problems name]
        (cond-> problems … (conj "reserved")))
    scala: |
      def check(name: String, problems: mutable.Buffer[String]): Unit =
        … problems += "reserved"
      … check("root", problems)
    go: |
      func check(name string, problems []string) []string {
        … return problems
      }
      … problems = check("root", problems)
