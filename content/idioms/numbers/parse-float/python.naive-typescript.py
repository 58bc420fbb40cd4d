import math


def price(text):
    value = float(text)
    return 0.0 if math.isnan(value) else value


print([price(text) for text in ["19.99", "2e3", "n/a"]])
