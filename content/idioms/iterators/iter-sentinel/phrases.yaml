- id: until
  code:
    python: iter(inbox.popleft, "STOP")
    clojure: |
      (->> (repeatedly #(.pop inbox)) (take-while #(not= % "STOP")))
    scala: Iterator.continually(inbox.dequeue()).takeWhile(_ != "STOP")
    go: for m := receive(); m != "STOP"; m = receive() { … }
