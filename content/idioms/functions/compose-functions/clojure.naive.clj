(defn triple [price] (* price 3))
(defn add-postage [price] (+ price 4))

(def checkout (comp triple add-postage))

(println (checkout 30))
