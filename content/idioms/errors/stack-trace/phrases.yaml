- id: as-text
  code:
    python: |
      import traceback
      traceback.format_exc()
    clojure: |
      (require '[clojure.stacktrace :as stacktrace])
      (with-out-str (stacktrace/print-cause-trace e))
    scala: |
      import java.io.{PrintWriter, StringWriter}
      val trace = StringWriter()
      e.printStackTrace(PrintWriter(trace))
    go: |
      import "runtime/debug"
      string(debug.Stack())
    java: |
      var trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
    typescript: error.stack
    ruby: |
      e.full_message(highlight: false)
