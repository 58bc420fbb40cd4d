(doseq [x [12345678.5 0.00025]]
  (println (str x)))
