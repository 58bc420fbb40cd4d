- id: pretty
  code:
    python: pprint(routes, width=44)
    clojure: (pp/pprint routes)
    scala: pprint.PPrinter.BlackWhite.pprintln(routes, width = 44)
    go: text, err := json.MarshalIndent(routes, "", "  ")
