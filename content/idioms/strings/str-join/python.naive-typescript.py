print(", ".join(["red", "green", "blue"]))
octets = [192, 168, 0, 1]
print(".".join(octets))
