(doseq [stamps [[1 4 4 9] [1 9 4]]]
  (prn (or (empty? stamps) (apply <= stamps))))
