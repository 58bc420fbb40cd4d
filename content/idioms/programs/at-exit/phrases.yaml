- id: hook
  code:
    python: atexit.register(…)
    clojure: |
      (.addShutdownHook (Runtime/getRuntime) (Thread. #(…)))
    scala: sys.addShutdownHook(…)
    go: func main() { defer … }
