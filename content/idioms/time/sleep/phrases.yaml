- id: seconds
  code:
    python: time.sleep(seconds)
    clojure: (Thread/sleep (long (* seconds 1000)))
    scala: Thread.sleep((seconds * 1000).toLong)
    go: time.Sleep(time.Duration(seconds * float64(time.Second)))
    java: Thread.sleep(Duration.ofMillis(200))
    rust: thread::sleep(Duration::from_secs_f64(seconds))
    typescript: |
      import { setTimeout } from "node:timers/promises";
      await setTimeout(seconds * 1000);
    ruby: sleep seconds
