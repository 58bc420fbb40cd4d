- id: down
  label: Downward
  code:
    python: |
      for n in range(3, 0, -1): …
    clojure: (doseq [n (range 3 0 -1)] …)
    scala: for n <- 3 to 1 by -1 do …
    go: for n := 3; n > 0; n-- { … }
    java: for (int n = 3; n > 0; n--) { … }
    typescript: for (let n = 3; n > 0; n--) { … }
    rust: for n in (1..=3).rev() { … }
    ruby: |
      3.downto(1) { |n| … }
    common-lisp: (loop for n from 3 downto 1 do …)

- id: steps
  label: In steps
  code:
    python: |
      for minute in range(0, 60, 20): …
    clojure: (doseq [minute (range 0 60 20)] …)
    scala: for minute <- 0 until 60 by 20 do …
    go: for minute := 0; minute < 60; minute += 20 { … }
    java: for (int minute = 0; minute < 60; minute += 20) { … }
    typescript: for (let minute = 0; minute < 60; minute += 20) { … }
    rust: for minute in (0..60).step_by(20) { … }
    ruby: (0...60).step(20) { |minute| … }

- id: any-step
  label: With a step of either sign
  holes: { start: int(-100..100), stop: int(-100..100), step: ['int(1..20)', 'int(-20..-1)'] }
  code:
    python: list(range(start, stop, step))
    clojure: (range start stop step)
    scala: (start until stop by step).toList
    go: |
      var xs []int
      for i := start; (stop-i)*step > 0; i += step { xs = append(xs, i) }
      => xs
    java: |
      IntStream.iterate(start,
          i -> step > 0 ? i < stop : i > stop,
          i -> i + step).boxed().toList()
    typescript: |
      Array.from(
        { length: Math.ceil((stop - start) / step) },
        (_, i) => start + i * step,
      )
    rust: |
      std::iter::successors(Some(start), |i| Some(i + step))
          .take_while(|&i| if step > 0 { i < stop } else { i > stop })
          .collect::<Vec<_>>()
