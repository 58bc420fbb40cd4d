(prn (reduce * (range 1 22)))
