weights = [0.1] * 10
p weights.sum
