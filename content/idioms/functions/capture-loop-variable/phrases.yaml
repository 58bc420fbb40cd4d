- id: own-value
  code:
    python: |
      for i in range(3):
          buttons.append(lambda i=i: …)
    clojure: |
      (for [i (range 3)] #(println "button" i))
    scala: for i <- 0 until 3 yield () => …
    go: for i := range 3 { buttons = append(buttons, func() { … }) }
    java: |
      int number = i;
      buttons.add(() -> … number …);
    typescript: for (let i = 0; i < 3; i++) { buttons.push(() => …); }
    rust: for i in 0..3 { buttons.push(move || …); }
    ruby: |
      3.times.map { |i| -> { … } }
