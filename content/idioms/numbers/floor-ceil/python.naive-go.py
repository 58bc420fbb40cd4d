import math

print(math.floor(-2.5), math.ceil(-2.5))
items, per_page = 45, 20
print((items + per_page - 1) / per_page)
