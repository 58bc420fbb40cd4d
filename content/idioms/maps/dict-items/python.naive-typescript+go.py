stock = {"bolts": 40, "nuts": 0, "pins": 15}
for part, count in stock:
    if count == 0:
        print("reorder", part)
