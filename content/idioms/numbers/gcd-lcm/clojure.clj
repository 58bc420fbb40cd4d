(defn gcd [a b]
  (if (zero? b) (abs a) (recur b (rem a b))))

(defn lcm [a b]
  (if (zero? b) 0 (abs (* a (quot b (gcd a b))))))

(prn (gcd 1920 1080) (lcm 4 6))
