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
