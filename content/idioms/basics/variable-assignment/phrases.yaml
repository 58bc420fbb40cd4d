- id: bind
  label: Bind a name
  code:
    python: seats = 40
    clojure: (let [seats 40 …] …)
    scala: val seats = 40
    go: seats := 40

- id: assign-again
  label: Give it a new value
  code:
    python: |
      status = "open"
      …
      status = "boarding"
    clojure: |
      (let [… status "open"] …
        (let [status "boarding"] …))
    scala: |
      var status = "open"
      …
      status = "boarding"
    go: |
      status := "open"
      …
      status = "boarding"
