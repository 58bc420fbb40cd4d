offsets = {-3, 3, 4}

print(sum(abs(n) for n in offsets))
