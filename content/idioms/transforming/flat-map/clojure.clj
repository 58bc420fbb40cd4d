(require '[clojure.string :as str])

(def lines ["red green" "blue" "cyan pink"])

(prn (mapcat #(str/split % #" " -1) lines))
