codes = ["eur", "usd", "jpy"]
print(map(str.upper, codes))
