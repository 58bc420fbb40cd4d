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
    java: try { … } catch (Exception e) { … }
    typescript: try { … } catch { … }
    rust: match panic::catch_unwind(|| process(job)) { … }
    ruby: |
      rescue
        puts "job #{job} failed"
