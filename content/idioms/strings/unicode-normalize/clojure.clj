(require '[clojure.string :as str])
(import '[java.text Normalizer Normalizer$Form])

(let [split (Normalizer/normalize "crème brûlée" Normalizer$Form/NFD)]
  (prn (= split "crème brûlée"))
  (println (str/replace split #"\p{InCombiningDiacriticalMarks}" "")))
