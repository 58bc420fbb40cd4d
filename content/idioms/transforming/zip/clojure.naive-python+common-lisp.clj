(def runners ["ann" "bo" "cy"])
(def medals ["gold" "silver"])

(doseq [runner runners
        medal medals]
  (println runner medal))
