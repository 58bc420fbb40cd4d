print("ネコ" == "\u30cd\u30b3")
print("café" == "caf\xe9")
print("😀" == "\U0001f600")
