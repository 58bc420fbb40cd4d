- id: pass-on
  code:
    python: |
      except ConnectionError:
          …
          raise
    clojure: (catch java.io.IOException e … (throw e))
    scala: |
      case e: IOException =>
        …
        throw e
    go: |
      if err := charge(order); err != nil {
        …
        return err
      }
