(let [[command & paths] *command-line-args*]
  (println command)
  (prn (vec paths)))
