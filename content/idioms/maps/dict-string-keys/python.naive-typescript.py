row = {"name": "Ada", "city": "London"}
print(row.name, "of", row.city)
