entry = "12:05 WARN disk almost full"
print(entry.split(" ", 3))
