(defn describe [value]
  (cond
    (instance? Integer value) (str "number " (inc value))
    (string? value) (str "text " value)
    :else "something else"))

(doseq [value [41 "hello" 2.5]]
  (println (describe value)))
