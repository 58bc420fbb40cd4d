(require '[clojure.java.io :as io])

;; hide
(spit "app.conf" "port=80")
(spit "app.bak" "stale")
;; show
(io/copy "app.conf" (io/file "app.bak")) ; app.bak exists
(println (slurp "app.bak"))
