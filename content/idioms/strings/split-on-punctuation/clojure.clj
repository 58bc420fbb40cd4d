(require '[clojure.string :as str])

(prn (str/split "api.example.org" #"\." -1))
(prn (str/split "GET|/home" #"\|" -1))
