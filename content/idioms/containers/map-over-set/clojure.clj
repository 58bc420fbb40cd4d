(def offsets #{-3 3 4})

(prn (transduce (map abs) + offsets))
