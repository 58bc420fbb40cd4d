- id: same-value
  code:
    python: wins = losses = 0
    clojure: (let [wins 0 losses wins] …)
    scala: var wins, losses = 0
    go: var wins, losses int
    java: wins = losses = 0;
    rust: let (mut wins, losses) = (0, 0);
    ruby: wins = losses = 0
    typescript: wins = losses = 0;
