scores = [7, 2, 9]
print([f(scores) for f in [min, max, len]])
