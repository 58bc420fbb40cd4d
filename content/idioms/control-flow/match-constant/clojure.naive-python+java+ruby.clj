(def ssh 22)
(def https 443)

(doseq [port [443 25]]
  (println (case port
             ssh "shell"
             https "web"
             "other")))
