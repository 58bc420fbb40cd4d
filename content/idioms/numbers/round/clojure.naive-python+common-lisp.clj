(require '[clojure.math :as math])

(doseq [x [2.4 2.5 3.5 -2.5]]
  (prn (math/round x)))
