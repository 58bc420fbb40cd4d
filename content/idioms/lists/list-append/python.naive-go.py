cart = ["tea", "milk"]
cart = cart.append("jam")
print(cart)
