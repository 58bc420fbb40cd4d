columns = ["id", "name", "email"]
for wanted in ["email", "phone"]:
    i = columns.index(wanted)
    print(f"no {wanted}" if i == -1 else i)
