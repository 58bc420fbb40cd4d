(defn serve [shots]
  (if (zero? shots) "server misses" (receive (dec shots))))

(defn receive [shots]
  (if (zero? shots) "receiver misses" (serve (dec shots))))

(println (serve 5))
