(require '[clojure.string :as str])

(def text "The night train to Vienna leaves from platform nine")

(->> (str/replace text #"\s" " ")
     (re-seq #"\S.{0,19}(?<=\S)(?= |$)|\S+")
     (run! println))
