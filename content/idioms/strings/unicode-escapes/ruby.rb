p "ネコ" == "\u30cd\u30b3"
p "café" == "caf\u00e9"
p "😀" == "\u{1f600}"
