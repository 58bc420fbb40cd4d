(def rolls [6 2 6 5 1])

(prn (count rolls 6))
(prn (count (filter #(> % 3) rolls)))
