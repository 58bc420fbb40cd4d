- id: catch
  code:
    python: |
      try:
          …
      except ValueError as error:
    clojure: |
      (try …
        (catch clojure.lang.ExceptionInfo e …))
    scala: |
      try …
      catch case e: IllegalArgumentException => …
    go: |
      price, err := priceOf(size)
      if err != nil { … }
