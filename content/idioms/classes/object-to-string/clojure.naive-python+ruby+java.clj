(defrecord Version [major minor]
  Object
  (toString [_] (str "v" major "." minor)))

(println (->Version 2 7))
