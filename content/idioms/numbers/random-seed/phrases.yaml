- id: seeded
  code:
    python: |
      rng = random.Random(seed)
      … rng.randrange(100)
    clojure: |
      (let [rng (java.util.Random. seed)]
        … (.nextInt rng 100) …)
    scala: |
      val rng = Random(seed)
      … rng.nextInt(100)
    go: |
      rng := rand.New(rand.NewPCG(seed, 0))
      … rng.IntN(100)
