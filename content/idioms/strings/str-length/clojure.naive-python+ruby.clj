(prn (count "tea"))

(doseq [text ["café" "hi😀"]]
  (prn (count text)))
