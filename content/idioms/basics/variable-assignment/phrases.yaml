- id: bind
  label: Bind a name
  code:
    python: seats = 40
    clojure: (let [seats 40 …] …)
    scala: val seats = 40
    go: seats := 40
    java: final var seats = 40;
    typescript: const seats = 40;
    rust: let seats = 40;
    ruby: seats = 40
    common-lisp: (let ((seats 40) …) …)
    erlang: Seats = 40
    fsharp: let seats = 40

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
    java: |
      var status = "open";
      …
      status = "boarding";
    typescript: |
      let status = "open";
      …
      status = "boarding";
    rust: |
      let mut status = "open";
      …
      status = "boarding";
    ruby: |
      status = "open"
      …
      status = "boarding"
