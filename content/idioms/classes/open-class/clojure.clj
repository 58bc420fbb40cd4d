(require '[clojure.string :as str])

(defn initials [text]
  (str/join (map second (re-seq #"(\S)\S*" text))))

(println (initials "Ada King Lovelace"))
