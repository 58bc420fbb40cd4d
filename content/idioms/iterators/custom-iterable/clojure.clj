(defn pages [{:keys [from to]}]
  (range from (inc to)))

(def chapter {:from 7 :to 9})

(doseq [page (pages chapter)]
  (println "page" page))
(prn (pages chapter))
