(def statuses [200 204 404 201 410])

(prn (sort (into #{} (map #(quot % 100)) statuses)))
