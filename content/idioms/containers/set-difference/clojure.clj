(require '[clojure.set :as set])

(def expected #{1 2 3})
(def received #{2 3 7})

(def missing (set/difference expected received))
(prn missing)
(prn (sort (set/union missing (set/difference received expected))))
