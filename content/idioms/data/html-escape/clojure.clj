(require '[clojure.string :as str])

(def entities
  {\& "&amp;" \< "&lt;" \> "&gt;" \" "&quot;" \' "&#x27;"})

(println (str/escape "<b>Tom & Jerry</b>" entities))
