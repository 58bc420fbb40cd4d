(require '[clojure.math :as math])

(defrecord Length [feet inches])

(defn inches->length [total]
  (->Length (math/floor-div total 12) (mod total 12)))

(prn (inches->length 70))
