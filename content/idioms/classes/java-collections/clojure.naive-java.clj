(def names ["Cy" "Ada" "Bo"])

(java.util.Collections/sort names)
(prn names)
