- id: save
  label: Save
  code:
    python: pickle.dumps(…)
    clojure: (pr-str …)
    scala: |
      Using.resource(ObjectOutputStream(saved)):
        _.writeObject(…)
    go: gob.NewEncoder(&saved).Encode(medals)

- id: load
  label: Load
  code:
    python: pickle.loads(saved)
    clojure: (edn/read-string saved)
    scala: |
      val in = ObjectInputStream(…)
      … in.readObject().asInstanceOf[Map[Int, List[String]]]
    go: gob.NewDecoder(&saved).Decode(&loaded)
