(require '[clojure.string :as str])

(def elements
  (str/split "H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar" #" "))

(def grams (into {} (for [element elements] [element 0])))
(prn (keys grams))
