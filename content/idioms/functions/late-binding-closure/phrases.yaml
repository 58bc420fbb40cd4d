- id: shared-variable
  code:
    python: |
      for attempt in range(3):
          reports.append(lambda: attempt)
    clojure: |
      (def attempt (atom nil))
      … (reset! attempt n) (fn [] @attempt)
    scala: |
      var attempt = 0
      … attempt = n
      () => attempt
    go: |
      var attempt int
      for attempt = range 3 { … func() int { return attempt } … }
    java: |
      attempt.set(i);
      reports.add(attempt::get);
    typescript: |
      let attempt = 0;
      for (attempt of …) reports.push(() => attempt);
    rust: |
      attempt.set(i);
      reports.push(|| attempt.get());
    ruby: |
      for attempt in 0..2
        reports << -> { attempt }
      end
