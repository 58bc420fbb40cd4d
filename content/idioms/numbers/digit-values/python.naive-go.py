digits = [c - "0" for c in "4071"]
print(digits, sum(digits))
