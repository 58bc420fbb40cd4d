(let [host "db1"
      port 5432
      used 80]
  (println (String/format "%s:%s is %d%% full" host port used))
  (println (String/format "%1$s:%2$d (ssh %1$s)" host port)))
