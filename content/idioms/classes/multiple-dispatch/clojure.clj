(require '[clojure.math :as math])

(defmulti add (fn [a b] [(:unit a) (:unit b)]))

(defmethod add [:cents :cents] [a b]
  (update a :amount + (:amount b)))

(defmethod add [:cents :percent] [a b]
  (update a :amount
          #(math/floor-div (* % (+ 100 (:amount b))) 100)))

(defmethod add [:percent :percent] [a b]
  (update a :amount + (:amount b)))

(defn cash [n] {:unit :cents, :amount n})
(defn percent [n] {:unit :percent, :amount n})

(prn (:amount (add (cash 200) (cash 50))))
(prn (:amount (add (cash 200) (percent 10))))
(prn (:amount (add (percent 10) (percent 5))))
