from enum import Enum


class Level(Enum):
    LOW = 1
    HIGH = 2


for level in Level:
    print(level.name.lower(), level)
