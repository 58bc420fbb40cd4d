(require '[clojure.set :as set])

(def ann-free #{9 10 14})
(def bo-free #{10 14 16})

(prn (sort (set/union ann-free bo-free)))
(prn (sort (set/intersection ann-free bo-free)))
