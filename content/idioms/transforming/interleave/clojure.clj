(def hosts ["Ada" "Bo" "Cy"])
(def guests ["Xi" "Yan"])
(prn (interleave hosts guests))
