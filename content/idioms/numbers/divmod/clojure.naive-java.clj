(let [eggs 75
      boxes (/ eggs 12)
      loose (rem eggs 12)]
  (prn boxes loose))
