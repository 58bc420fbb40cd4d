- id: integer
  label: An integer from 1 to 6
  code:
    python: random.randint(1, 6)
    clojure: (inc (rand-int 6))
    scala: Random.between(1, 7)
    go: 1 + rand.IntN(6)
    java: random.nextInt(1, 7)
    typescript: |
      1 + Math.floor(Math.random() * 6)
    rust: rand::random_range(1..=6)
    ruby: rand(1..6)
    common-lisp: (1+ (random 6))

- id: fraction
  label: A float from 0 up to 1
  code:
    python: random.random()
    clojure: (rand)
    scala: Random.nextDouble()
    go: rand.Float64()
    java: random.nextDouble()
    typescript: Math.random()
    rust: rand::random::<f64>()
    ruby: rand
