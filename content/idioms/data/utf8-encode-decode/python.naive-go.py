data = "5 €".encode()
print(len(data))
print(str(data))
