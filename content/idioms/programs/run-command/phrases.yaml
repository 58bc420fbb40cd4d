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
    java: |
      var process = new ProcessBuilder("basename", …)
          … .start();
      var out = process.inputReader().readAllAsString();
    rust: Command::new("basename").arg(…).output()?
    typescript: |
      const run = promisify(execFile);
      const { stdout } = await run("basename", […]);
    ruby: out, status = Open3.capture2("basename", …)
