- id: catch-all
  code:
    python: |
      try: …
      except Exception: …
    clojure: (try … (catch Throwable _ …))
    scala: |
      import scala.util.control.NonFatal
      try …
      catch case NonFatal(_) => …
    go: |
      defer func() {
        if recover() != nil { … }
      }()
