(require '[clojure.string :as str])

(def row "ada,london,,")

(let [fields (str/split row "," -1)]
  (prn (count fields) fields))
