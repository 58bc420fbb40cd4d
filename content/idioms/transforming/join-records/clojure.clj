(def users [{:id 1, :name "ann"} {:id 2, :name "bo"}])
(def orders [{:user 2, :item "pen"} {:user 9, :item "ink"}])

(def by-id (into {} (map (juxt :id identity)) users))

(doseq [order orders
        :let [user (by-id (:user order))]
        :when user]
  (println (:name user) (:item order)))
