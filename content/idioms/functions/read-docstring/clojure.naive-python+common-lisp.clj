(defn area [width height]
  "Area of a rectangle."
  (* width height))

(println (:doc (meta #'area)))
