(let [home "Leeds"
      away "York"
      home away
      away home]
  (println home away))
