- id: shuffle
  code:
    python: random.shuffle(deck)
    clojure: (shuffle (range 52))
    scala: Random.shuffle(Vector.range(0, 52))
    go: |
      rand.Shuffle(len(deck), func(i, j int) {
        deck[i], deck[j] = deck[j], deck[i]
      })
    java: Collections.shuffle(deck);
    typescript: |
      for (let i = deck.length - 1; i > 0; i--) {
        const j = Math.floor(Math.random() * (i + 1));
        [deck[i], deck[j]] = [deck[j], deck[i]];
      }
    rust: deck.shuffle(&mut rand::rng());
    ruby: deck.shuffle!
