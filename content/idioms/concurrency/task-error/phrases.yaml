- id: failure
  code:
    python: |
      try: task.result() …
      except OSError as error: …
    clojure: |
      (try @task …
        (catch ExecutionException e … (ex-cause e) …))
    scala: |
      upload() …
        .recover { case e: IOException => … }
    go: |
      go func() { done <- upload() }()
      if err := <-done; err != nil { … }
