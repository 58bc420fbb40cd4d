- id: inject
  code:
    python: |
      @dataclass
      class Signup:
          mailer: Mailer
    clojure: (defn register! [{:keys [send-mail]} email] …)
    scala: |
      class Signup(mailer: Mailer): …
    go: |
      type Signup struct{ mailer Mailer }
      func NewSignup(mailer Mailer) *Signup { … }
    java: record Signup(Mailer mailer) { … }
    ruby: |
      def initialize(mailer:)
        @mailer = mailer
      end
    typescript: |
      constructor(private readonly mailer: Mailer) {}
    rust: |
      struct Signup { mailer: Arc<dyn Mailer> }
