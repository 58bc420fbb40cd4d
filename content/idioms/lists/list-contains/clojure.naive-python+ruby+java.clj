(def ports [22 80 443])

(prn (contains? ports 80))
(prn (not (contains? ports 2)))
