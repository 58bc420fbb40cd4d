- id: same-value
  code:
    python: wins = losses = 0
    clojure: (let [wins 0 losses wins] …)
    scala: var wins, losses = 0
    go: var wins, losses int
