(defn load-text
  "Reads a file. Throws IOException if that cannot be done."
  [path]
  (slurp path))

(try
  (println (load-text "motd.txt"))
  (catch java.io.IOException _
    (println "no message today")))
