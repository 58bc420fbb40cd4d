def with_tip(cents: int, guests: int) -> int:
    tip = guests * 150
    return cents + tip


print(with_tip(2400, 3))
