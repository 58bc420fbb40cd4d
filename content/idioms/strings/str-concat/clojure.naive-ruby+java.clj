(let [stem "report"
      page 7]
  (println (+ stem "-" (str page) ".pdf")))
