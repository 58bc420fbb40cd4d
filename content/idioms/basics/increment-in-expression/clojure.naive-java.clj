(let [issued 7
      ticket issued]
  (inc issued)
  (println ticket issued)
  (println (inc issued)))
