(require '[clojure.string :as str])

(def lines [" milk" "# fruit" "figs "])

(def items [])
(doseq [line lines]
  (when-not (str/starts-with? line "#")
    (conj items (str/trim line))))
(prn items)
