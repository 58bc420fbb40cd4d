- id: exit
  label: Exit
  code:
    python: sys.exit(2)
    clojure: (System/exit (run))
    scala: sys.exit(status)
    go: os.Exit(run())

- id: report
  label: Write to standard error
  code:
    python: print(…, file=sys.stderr)
    clojure: (binding [*out* *err*] (println …))
    scala: Console.err.println(…)
    go: fmt.Fprintln(os.Stderr, …)
