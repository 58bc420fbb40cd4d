(require '[clojure.string :as str])

(defn slug
  "Returns the title in a form that fits a URL."
  [title]
  (str/replace title " " "-"))

(println (slug "Getting Started"))
