- id: swap
  code:
    python: home, away = away, home
    clojure: (let [… [home away] [away home]] …)
    scala: val (home, away) = firstLeg.swap
    go: home, away = away, home
