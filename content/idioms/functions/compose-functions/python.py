def triple(price):
    return price * 3


def add_postage(price):
    return price + 4


def checkout(price):
    return add_postage(triple(price))


print(checkout(30))
