(let [cart ["tea" "milk"]]
  (conj cart "jam")
  (prn cart))
