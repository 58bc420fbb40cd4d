distances = { Set["Bern", "Zug"].freeze => 120 }
p distances[Set["Zug", "Bern"]]
