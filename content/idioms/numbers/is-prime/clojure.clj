(defn prime? [n]
  (and (> n 1) (.isProbablePrime (biginteger n) 64)))

(prn (filter prime? [-7 1 2 91 97 7919]))
