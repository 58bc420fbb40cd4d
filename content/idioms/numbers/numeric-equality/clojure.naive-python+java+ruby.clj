(let [paid 20.0
      due 20]
  (prn (= paid due))
  (prn (zero? (rem paid 1))))
