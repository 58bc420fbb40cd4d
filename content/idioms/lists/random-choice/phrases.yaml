- id: one
  label: One item
  code:
    python: random.choice(names)
    clojure: (rand-nth names)
    scala: names(Random.nextInt(names.length))
    go: names[rand.IntN(len(names))]

- id: several
  label: Several, without repeats
  code:
    python: random.sample(names, 3)
    clojure: (take 3 (shuffle names))
    scala: Random.shuffle(names).take(3)
    go: for _, i := range rand.Perm(len(names))[:3] { … names[i] … }
