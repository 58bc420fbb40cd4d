prices = [10, 20, 30]
for _, price in prices:
    print("price", price)
