(loop [items 0, pages 0]
  (let [pages (inc pages)
        items (- items 10)]
    (if (pos? items)
      (recur items pages)
      (println pages))))
