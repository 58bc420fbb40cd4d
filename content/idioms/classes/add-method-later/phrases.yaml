- id: extend
  code:
    clojure: |
      (defprotocol Scored (score [ticket draw]))
      (extend-type Ticket
        Scored
        (score [ticket draw] …))
    ruby: |
      class Ticket
        def score(draw) = …
      end
