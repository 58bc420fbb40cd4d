(prn (= "ネコ" "\u30cd\u30b3"))
(prn (= "café" "caf\u00e9"))
(prn (= "😀" "\ud83d\ude00"))
