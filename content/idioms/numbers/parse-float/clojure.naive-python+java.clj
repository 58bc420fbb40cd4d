(defn price [text]
  (try
    (parse-double text)
    (catch NumberFormatException _ 0.0)))

(prn (map price ["19.99" "2e3" "n/a"]))
