import math

print(math.factorial(25))
print(math.comb(52, 5), math.comb(3, 5))
