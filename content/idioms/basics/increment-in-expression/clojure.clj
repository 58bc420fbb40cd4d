(def issued (atom 7))

(let [[ticket now] (swap-vals! issued inc)]
  (println ticket now))

(println (swap! issued inc))
