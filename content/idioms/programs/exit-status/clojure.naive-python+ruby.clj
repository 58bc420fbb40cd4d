(try
  (binding [*out* *err*]
    (println "no config file"))
  (System/exit 2)
  (finally (println "lock released")))
