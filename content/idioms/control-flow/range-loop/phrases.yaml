- id: from-zero
  label: From zero
  code:
    python: |
      for i in range(2): …
    clojure: (dotimes [i 2] …)
    scala: for i <- 0 until 2 do …
    go: for i := range 2 { … }

- id: from-start
  label: From another start
  code:
    python: |
      for floor in range(1, 4): …
    clojure: (doseq [floor (range 1 4)] …)
    scala: for floor <- 1 until 4 do …
    go: for floor := 1; floor < 4; floor++ { … }
