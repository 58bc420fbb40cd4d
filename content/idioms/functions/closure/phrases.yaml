- id: return-function
  code:
    python: |
      def greeter(greeting):
          def greet(name): …
          return greet
    clojure: (defn greeter [greeting] (fn [person] …))
    scala: |
      def greeter(greeting: String): String => String = name => …
    go: |
      func greeter(greeting string) func(string) string {
        return func(name string) string { … }
      }
