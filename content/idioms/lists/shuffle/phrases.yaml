- id: shuffle
  code:
    python: random.shuffle(deck)
    clojure: (shuffle (range 52))
    scala: Random.shuffle(Vector.range(0, 52))
    go: |
      rand.Shuffle(len(deck), func(i, j int) {
        deck[i], deck[j] = deck[j], deck[i]
      })
