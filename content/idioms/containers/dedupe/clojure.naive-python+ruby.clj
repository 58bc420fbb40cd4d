(def visits ["home" "cart" "cart" "home" "pay"])

(prn (dedupe visits))
