(require '[clojure.string :as str])

(def path "src/app/main.c")

(prn (str/index-of path "/") (str/last-index-of path "/"))
(when (= (str/index-of path "?") -1)
  (println "no query"))
