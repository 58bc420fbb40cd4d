- id: fields
  code:
    python: |
      for field in fields(probe): …
    clojure: (doseq [[field value] (->Probe …)] …)
    scala: for (name, i) <- probe.productElementNames.zipWithIndex do …
    go: for field, value := range reflect.ValueOf(probe).Fields() { … }
