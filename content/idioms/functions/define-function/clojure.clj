(defn with-tip [cents guests]
  (let [tip (* guests 150)]
    (+ cents tip)))

(println (with-tip 2400 3))
