import random

rolls = [1 + random.randint(0, 6) for _ in range(1000)]
print(min(rolls), max(rolls))
print(0 <= random.random() < 1)
