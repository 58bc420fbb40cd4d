- id: use
  label: Use it
  code:
    python: |
      @require("admin")
      def purge(user): …
    clojure: (def purge (-> (fn [user] …) (wrap-role "admin")))
    scala: |
      val purge = requireRole("admin"): user => …
    go: purge := require("admin")(func(user string) string { … })
    java: var purge = require("admin", user -> …);
    typescript: const purge = requireRole("admin", …);
    rust: let purge = require("admin", |user| …);
    ruby: purge = require_role("admin") { |user| … }

- id: define
  label: Define it
  code:
    python: |
      def require(role):
          def decorate(handler):
              def wrapper(user): …
              return wrapper
          return decorate
    clojure: (defn wrap-role [handler role] (fn [user] …))
    scala: |
      def requireRole(role: String)(handler: Handler): Handler =
        user => …
    go: |
      func require(role string) func(Handler) Handler {
        return func(next Handler) Handler {
          return func(user string) string { … }
        }
      }
    typescript: |
      function requireRole(role: string, handler: Handler): Handler {
        return (user) => …;
      }
    rust: |
      fn require(role: &str, handler: …) -> impl Fn(&str) -> String {
          move |user| …
      }
    ruby: |
      def require_role(role, &handler)
        ->(user) { … }
      end
    java: |
      UnaryOperator<String> require(…) {
          return user -> user.equals(role) ? handler.apply(user) : …;
      }
