(prn (< "apple" "banana"))
(prn (< "apple" "Banana"))
(prn (< "10" "9"))
