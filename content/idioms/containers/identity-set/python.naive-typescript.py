first, second = {"item": "tea"}, {"item": "tea"}
orders = [first, second, first]
print(len(set(orders)))
