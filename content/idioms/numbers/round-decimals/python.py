for x in [7.14862, 2.675]:
    print(round(x, 2))
