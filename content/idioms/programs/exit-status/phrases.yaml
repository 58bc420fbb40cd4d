- id: exit
  label: Exit
  code:
    python: sys.exit(2)
    clojure: (System/exit (run))
    scala: sys.exit(status)
    go: os.Exit(run())
    java: System.exit(run());
    rust: |
      fn main() -> ExitCode {
          … ExitCode::from(2)
      }
    typescript: process.exitCode = 2;
    ruby: exit 2

- id: report
  label: Write to standard error
  code:
    python: print(…, file=sys.stderr)
    clojure: (binding [*out* *err*] (println …))
    scala: Console.err.println(…)
    go: fmt.Fprintln(os.Stderr, …)
    java: System.err.println(…);
    rust: eprintln!(…);
    typescript: console.error(…);
    ruby: warn "no config file"
