- id: pretty
  code:
    python: pprint(routes, width=44)
    clojure: (pp/pprint routes)
    scala: pprint.PPrinter.BlackWhite.pprintln(routes, width = 44)
    go: text, err := json.MarshalIndent(routes, "", "  ")
    java: |
      new GsonBuilder().setPrettyPrinting().create();
      … gson.toJson(routes)
    typescript: |
      console.dir(routes, { depth: null, breakLength: 44 });
    rust: println!("{routes:#?}");
    ruby: PP.pp(routes, $stdout, 44)
