quantities = [1, 3]
charges = map(lambda n: n * 20, quantities)
charges.append(5)
print(charges)
