(doseq [words [["cp" "a" "b"] ["ls"]]]
  (let [[command & args] words]
    (println command args)))
