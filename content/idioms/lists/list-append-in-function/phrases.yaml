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
    java: |
      void check(String name, List<String> problems) {
          … problems.add("reserved");
      }
      … check("root", problems);
    typescript: |
      function check(name: string, problems: string[]): void {
        … problems.push("reserved");
      }
      … check("root", problems);
    rust: |
      fn check(name: &str, problems: &mut Vec<&str>) {
          … problems.push("reserved"); …
      }
      … check("root", &mut problems);
    ruby: |
      def check(name, problems)
        problems << "reserved" …
      end
      … check("root", problems)
