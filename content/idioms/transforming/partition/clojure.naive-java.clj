(def times [120 950 80 600])

(let [[fast slow] (partition-by #(< % 500) times)]
  (prn fast)
  (prn slow))
