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
    java: |
      UnaryOperator<String> greeter(String greeting) {
          return name -> …;
      }
    typescript: |
      function greeter(greeting: string) {
        return (name: string) => …;
      }
    rust: |
      fn greeter(greeting: String) -> impl Fn(&str) -> String {
          move |name| …
      }
    ruby: |
      def greeter(greeting)
        ->(name) { … }
      end
    common-lisp: (defun greeter (greeting) (lambda (name) …))
