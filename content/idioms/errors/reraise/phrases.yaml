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
    java: catch (IOException e) { … throw e; }
    typescript: catch (error) { … throw error; }
    rust: charge(order).inspect_err(|_| …)?;
    ruby: |
      rescue IOError
        …
        raise
    common-lisp: (handler-bind ((error (lambda (e) …))) (charge order))
