(defn check [problems name]
  (cond-> problems
    (= name "root") (conj "reserved")))

(prn (check ["taken"] "root"))
