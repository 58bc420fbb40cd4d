(import '[java.time OffsetDateTime])

(let [created (OffsetDateTime/parse "2025-06-01T09:30:00+02:00")]
  (println (.getHour created))
  (println (str created)))
