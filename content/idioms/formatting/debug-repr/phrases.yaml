- id: quoted
  code:
    python: repr(name)
    clojure: (pr-str user)
    scala: pprint.apply(name).plainText
    go: strconv.Quote(name)
