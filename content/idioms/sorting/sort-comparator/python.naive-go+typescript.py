def larger_first(a, b):
    return int(b + a) - int(a + b)


# The order that spells the largest number
print(sorted(["3", "30", "9", "34"], key=larger_first))
