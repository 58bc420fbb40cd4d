(defn route [vehicle & stops]
  (println vehicle "calls at" (count stops) "stops"))

(def stops ["Bath" "Frome" "Wells"])
(route "bus" stops)
