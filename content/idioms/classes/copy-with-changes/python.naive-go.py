from dataclasses import dataclass


@dataclass
class Booking:
    guest: str
    nights: int


weekend = Booking("Ada", 2)
longer = weekend
longer.nights = 5
print(weekend, longer)
