(def names (java.util.ArrayList. ["Cy" "Ada" "Bo"]))
(java.util.Collections/sort names)
(prn (vec names))
