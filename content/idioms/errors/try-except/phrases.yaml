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
    java: try { … } catch (IllegalArgumentException e) { … }
    typescript: |
      try { … } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        …
      }
    rust: match price_of(size) { Ok(price) => …, Err(error) => … }
    ruby: rescue ArgumentError => e
    common-lisp: (handler-case … (simple-error (e) …))
    elixir: try do … rescue e in ArgumentError -> … end
    erlang: try price_of(Size) of … catch error:{no_such_size, Name} -> … end
    fsharp: try … with :? System.ArgumentException as e -> …
