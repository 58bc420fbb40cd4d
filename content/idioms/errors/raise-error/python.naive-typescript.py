def withdraw(balance, amount):
    if amount > balance:
        raise ValueError(f"short by {amount - balance}")
    return balance - amount


try:
    print(withdraw(100, 130))
except ValueError as error:
    print("refused:", error.message)
