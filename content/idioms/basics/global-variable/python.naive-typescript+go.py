issued = 0


def next_ticket():
    issued += 1
    return issued


print(next_ticket(), next_ticket(), issued)
