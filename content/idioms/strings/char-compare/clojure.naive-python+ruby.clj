(def line "# ready?")

(prn (= (first line) "#"))
(prn (= (last line) "!"))
