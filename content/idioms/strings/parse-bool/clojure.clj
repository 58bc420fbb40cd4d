(require '[clojure.string :as str])

(doseq [text ["true" "FALSE" "maybe"]]
  (let [flag (true? (parse-boolean (str/lower-case text)))]
    (prn flag (if flag 1 0))))
