(require '[clojure.string :as str])

(defrecord Tag [text]
  Object
  (equals [_ other]
    (and (instance? Tag other)
         (= (str/lower-case text) (str/lower-case (:text other)))))
  (hashCode [_] (hash (str/lower-case text))))

(prn (= (->Tag "News") (->Tag "news")))
(prn (count (set [(->Tag "News") (->Tag "news")])))
