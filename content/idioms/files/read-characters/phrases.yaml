- id: one
  code:
    python: char := stream.read(1)
    clojure: |
      (let [code (.read stream)]
        (cond (neg? code) … (char code) …))
    scala: |
      val stream = Source.fromString(…).buffered
      … stream.next()
    go: r, _, err := stream.ReadRune()
