(defn power [base n]
  (loop [n n, result 1]
    (if (pos? n)
      (recur (dec n) (*' result base))
      result)))

(println (power 2 10) (power 7 0))
