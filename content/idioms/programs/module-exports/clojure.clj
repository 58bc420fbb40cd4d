(ns shop.pricing)

(defn- fee [net]
  (min net 40))

(defn gross [net]
  (+ net (fee net)))

(println (gross 200))
