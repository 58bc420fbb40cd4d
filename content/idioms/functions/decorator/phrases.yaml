- id: use
  label: Use it
  code:
    python: |
      @logged
      def area(w, h): …
    clojure: (def area (logged "area" (fn [w h] …)))
    scala: |
      def area(w: Int, h: Int): Int = logged("area"): …
    go: var area = logged("area", func(w, h int) int { … })
    java: var area = logged("area", (w, h) -> w * h);
    typescript: const area = logged("area", …);
    rust: let area = logged("area", |w, h| w * h);
    ruby: prepend Logged

- id: define
  label: Define it
  code:
    python: |
      def logged(f):
          @wraps(f)
          def wrapper(*args): … f(*args) …
          return wrapper
    clojure: |
      (defn logged [label f]
        (fn [& args] … (apply f args) …))
    scala: |
      def logged[A](name: String)(body: => A): A =
        … val result = body …
    go: |
      func logged(name string, f Op) Op {
        return func(a, b int) int { … f(a, b) … }
      }
    java: |
      IntBinaryOperator logged(…, IntBinaryOperator f) {
          return (a, b) -> { … f.applyAsInt(a, b) … };
      }
    rust: move |a, b| { … f(a, b) … }
    ruby: |
      module Logged
        def area(...) … super … end
      end
    typescript: |
      function logged<A extends unknown[], R>(
        … f: (...args: A) => R,
      ) {
        return (...args: A): R => { … f(...args) … };
      }
