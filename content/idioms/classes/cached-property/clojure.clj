(defn document [text]
  {:text text
   :words (delay
            (println "counting")
            (count (re-seq #"(?U)\S+" text)))})

(def doc (document "to be or not"))
(println "loaded")
(prn (+ @(:words doc) @(:words doc)))
