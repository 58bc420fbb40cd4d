(defn choose [n k]
  (reduce #(/ (*' %1 (- n %2)) (inc %2)) 1 (range k)))

(println (str (reduce *' (range 1 26))))
(println (choose 52 5) (choose 3 5))
