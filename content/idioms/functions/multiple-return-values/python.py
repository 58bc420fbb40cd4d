def ordered(a, b):
    return min(a, b), max(a, b)


low, high = ordered(17, 5)
print(low, high)
