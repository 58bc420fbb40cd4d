(require '[clojure.string :as str])

(println (str/replace "margin: 10 24" "(\\d+)" "$1px"))
