(let [[command & paths] (rest *command-line-args*)]
  (println command)
  (prn (vec paths)))
