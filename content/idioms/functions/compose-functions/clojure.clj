(defn triple [price] (* price 3))
(defn add-postage [price] (+ price 4))

(defn checkout [price]
  (-> price triple add-postage))

(println (checkout 30))
