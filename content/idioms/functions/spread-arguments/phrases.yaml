- id: spread
  code:
    python: route("bus", *stops)
    clojure: (apply route "bus" stops)
    scala: route("bus", stops*)
    go: route("bus", stops...)
    java: route("bus", stops.toArray(String[]::new));
    typescript: route("bus", ...stops);
    rust: route("bus", &stops);
    ruby: route("bus", *stops)
    common-lisp: |
      (apply #'route "bus" *stops*)
