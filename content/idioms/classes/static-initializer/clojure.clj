(def tables (delay (println "loading tables")))

(defn codec [name]
  (force tables)
  (println "codec" name)
  {:name name})

(println "started")
(codec "gzip")
(codec "zstd")
