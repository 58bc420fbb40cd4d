- id: spread
  code:
    python: route("bus", *stops)
    clojure: (apply route "bus" stops)
    scala: route("bus", stops*)
    go: route("bus", stops...)
