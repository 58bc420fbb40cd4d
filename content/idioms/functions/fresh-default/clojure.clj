(defn add-tag
  ([tag] (add-tag tag []))
  ([tag tags] (conj tags tag)))

(prn (add-tag "new"))
(prn (add-tag "sale"))
