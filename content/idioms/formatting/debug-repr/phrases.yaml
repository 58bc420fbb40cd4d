- id: quoted
  code:
    python: repr(name)
    clojure: (pr-str user)
    scala: pprint.apply(name).plainText
    go: strconv.Quote(name)
    java: gson.toJson(name)
    typescript: JSON.stringify(name)
    rust: println!("{name:?}");
    ruby: name.inspect
