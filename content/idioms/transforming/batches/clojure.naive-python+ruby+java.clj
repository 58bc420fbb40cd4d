(def ids [11 12 13 14 15])

(doseq [batch (partition 2 ids)]
  (prn batch))
