scores = [61, 98, 75, 98, 40]
p scores.max(3)
