(def payments [50 -20 35])

(prn (rest (reductions + 0 payments)))
