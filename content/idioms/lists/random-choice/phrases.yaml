- id: one
  label: One item
  code:
    python: random.choice(names)
    clojure: (rand-nth names)
    scala: names(Random.nextInt(names.length))
    go: names[rand.IntN(len(names))]
    java: names.get(new Random().nextInt(names.size()))
    typescript: |
      const below = (n: number) => Math.floor(Math.random() * n);
      … names[below(names.length)]
    rust: names.choose(&mut rng)
    ruby: names.sample

- id: several
  label: Several, without repeats
  code:
    python: random.sample(names, 3)
    clojure: (take 3 (shuffle names))
    scala: Random.shuffle(names).take(3)
    go: for _, i := range rand.Perm(len(names))[:3] { … names[i] … }
    java: |
      var pool = new ArrayList<>(names);
      Collections.shuffle(pool);
      var winners = pool.subList(0, 3);
    typescript: |
      const pool = [...names];
      const draw = () => pool.splice(below(pool.length), 1)[0];
      const winners = Array.from({ length: 3 }, draw);
    rust: names.sample(&mut rng, 3)
    ruby: names.sample(3)
