(def line (java.util.ArrayDeque. ["bo"]))
(.addFirst line "ann")
(.addLast line "cy")

(prn (.removeLast line))
(prn (.removeFirst line))
(prn (count line))
