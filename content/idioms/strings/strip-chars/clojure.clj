(require '[clojure.string :as str])

(println (str/replace "00420" #"^0+" ""))
(println (str/replace "docs/api//" #"/+\z" ""))
(println (str/replace "*_note_*" #"^[*_]+|[*_]+\z" ""))
