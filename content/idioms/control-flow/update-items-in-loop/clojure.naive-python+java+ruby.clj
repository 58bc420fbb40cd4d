(def tasks [{:name "pack", :done false}
            {:name "ship", :done false}])

(doseq [task tasks]
  (assoc task :done true))
(prn (map :done tasks))
