- id: own-value
  code:
    python: |
      for i in range(3):
          buttons.append(lambda i=i: …)
    clojure: |
      (for [i (range 3)] #(println "button" i))
    scala: for i <- 0 until 3 yield () => …
    go: for i := range 3 { buttons = append(buttons, func() { … }) }
