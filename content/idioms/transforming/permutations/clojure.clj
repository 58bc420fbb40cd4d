(defn permutations [items]
  (if (empty? items)
    [[]]
    (for [i (range (count items))
          :let [[before [item & after]] (split-at i items)]
          more (permutations (concat before after))]
      (cons item more))))

(prn (permutations ["a" "b" "c"]))
