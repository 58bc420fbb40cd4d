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
    java: |
      var rng = new Random(seed);
      … rng.nextInt(100)
    typescript: |
      seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
      return seed / 2 ** 32;
    rust: |
      let mut rng = StdRng::seed_from_u64(seed);
      … rng.random_range(0..100)
    ruby: |
      rng = Random.new(seed)
      … rng.rand(100)
