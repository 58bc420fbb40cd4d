(def raw {"ops" "ann bo", "dev" "cy"})

(def teams (update-vals raw #(vec (re-seq #"\S+" %))))
(prn (update teams "dev" conj "di"))
