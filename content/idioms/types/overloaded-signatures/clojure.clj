(defn top
  ([scores] (apply max scores))
  ([scores n] (take n (sort > scores))))

(prn (top [4 9 7]))
(prn (top [4 9 7] 2))
