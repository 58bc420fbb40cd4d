(def stops ["Oslo" "Hamar" "Otta" "Dombas"])

(prn (get stops 1))
(prn (get stops -1))
(prn (get stops -2))
