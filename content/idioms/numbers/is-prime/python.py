import math


def is_prime(n):
    return n > 1 and all(n % d for d in range(2, math.isqrt(n) + 1))


print([n for n in [-7, 1, 2, 91, 97, 7919] if is_prime(n)])
