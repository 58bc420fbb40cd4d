(import '(java.io IOException))

(def task (future (throw (IOException. "disk full"))))

(try
  @task
  (println "uploaded")
  (catch IOException e
    (println "failed:" (ex-message e)))
  (finally
    (shutdown-agents)))
