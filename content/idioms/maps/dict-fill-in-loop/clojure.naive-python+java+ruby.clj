(def readings [["hall" 18] ["loft" 12] ["hall" 21]])

(let [peaks {}]
  (doseq [[room temp] readings]
    (assoc peaks room (max temp (get peaks room temp))))
  (prn peaks))
