- id: raise
  label: Report them together
  code:
    python: |
      if errors: raise ExceptionGroup("bad form", errors)
    clojure: (throw (ex-info "bad form" {:errors errors}))
    scala: Either.cond(errors.isEmpty, values, errors)
    go: return errors.Join(errs...)

- id: handle
  label: Handle them
  code:
    python: |
      except* ValueError as group:
          for error in group.exceptions: …
    clojure: (catch clojure.lang.ExceptionInfo e … (:errors (ex-data e)) …)
    scala: for errors <- check(…).left do errors.foreach(…)
    go: if err := check(…); err != nil { fmt.Println(err) }
