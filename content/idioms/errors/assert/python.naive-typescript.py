def split_bill(cents, people):
    share = cents // people
    assert (share * people == cents, "cents went missing")
    return share


# hide
try:
    print(split_bill(900, 3))
    print(split_bill(1000, 3))
except AssertionError as error:
    print(error)
