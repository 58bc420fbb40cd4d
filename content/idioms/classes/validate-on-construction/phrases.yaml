- id: validate
  code:
    python: |
      def __post_init__(self):
          if …: raise ValueError(…)
    clojure: |
      (defn stay [arrive leave]
        (when … (throw (ex-info …)))
        (->Stay arrive leave))
    scala: |
      case class Stay(arrive: Int, leave: Int):
        require(leave > arrive, …)
    go: func NewStay(arrive, leave int) (Stay, error) { … }
    typescript: if (leave <= arrive) throw new RangeError(…);
    rust: |
      pub fn new(arrive: u32, leave: u32) -> Result<Self, String> { … }
    ruby: |
      def initialize(arrive:, leave:)
        raise ArgumentError, … if leave <= arrive
        super
      end
    java: |
      record Stay(int arrive, int leave) {
          Stay { if (…) { throw new IllegalArgumentException(…); } }
      }
