(def jobs ["scan" "print"])

(let [jobs (conj jobs "mail")]
  (prn (peek jobs))
  (prn (vec (pop jobs))))
