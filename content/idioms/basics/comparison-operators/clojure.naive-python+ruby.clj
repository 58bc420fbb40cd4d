(let [age 18, plan "basic"]
  (println (>= age 18) (not= age 18))
  (println (= plan "basic") (< plan "pro")))
