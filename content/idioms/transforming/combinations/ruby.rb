coins = [1, 1, 5]
p coins.combination(2).to_a
