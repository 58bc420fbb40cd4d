(import '[java.math RoundingMode])

(defn round-to [x places]
  (-> (BigDecimal. (double x))
      (.setScale (int places) RoundingMode/HALF_EVEN)
      double))

(doseq [x [7.14862 2.675]]
  (prn (round-to x 2)))
