- id: capture
  code:
    python: |
      subprocess.run(["basename", …], capture_output=True,
                     text=True, check=True)
    clojure: |
      (require '[clojure.java.process :as process])
      (process/exec "basename" …)
    scala: |
      import scala.sys.process.*
      Seq("basename", …).!!
    go: |
      cmd := exec.Command("basename", …)
      out, err := cmd.Output()
