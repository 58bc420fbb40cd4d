(def towns ["Bath" "Leeds" "Ely" "Derby"])

(prn (apply max-key count towns))
(prn (apply min-key count towns))
