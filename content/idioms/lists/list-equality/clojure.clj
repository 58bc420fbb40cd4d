(require '[clojure.string :as str])

(def header (str/split "id,name" #"," -1))

(prn (= header ["id" "name"]))
(prn (= header ["name" "id"]))
