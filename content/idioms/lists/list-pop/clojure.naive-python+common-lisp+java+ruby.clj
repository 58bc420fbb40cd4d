(let [undo (conj ["type" "bold"] "paste")
      latest (pop undo)]
  (prn latest)
  (prn undo))
