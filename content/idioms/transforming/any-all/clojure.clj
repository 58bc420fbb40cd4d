(def marks [72 48 90])

(prn (boolean (some #(< % 50) marks)))
(prn (every? #(>= % 50) marks))
