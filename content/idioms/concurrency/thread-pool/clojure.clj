(import '(java.util.concurrent Executors))

(defn checksum [file]
  (reduce + (map #(bit-and % 0xff) (.getBytes file))))

(def tasks
  (with-open [pool (Executors/newFixedThreadPool 2)]
    (mapv (fn [file] (.submit pool ^Callable #(checksum file)))
          ["a.png" "b.png" "notes.txt"])))

(prn (mapv deref tasks))
