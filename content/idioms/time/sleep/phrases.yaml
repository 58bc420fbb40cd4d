- id: seconds
  code:
    python: time.sleep(seconds)
    clojure: (Thread/sleep (long (* seconds 1000)))
    scala: Thread.sleep((seconds * 1000).toLong)
    go: time.Sleep(time.Duration(seconds * float64(time.Second)))
