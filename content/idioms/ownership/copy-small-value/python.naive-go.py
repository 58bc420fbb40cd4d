from dataclasses import dataclass


@dataclass
class Point:
    x: int
    y: int


def right(p):
    p.x += 1
    return p


start = Point(2, 5)
end = right(start)
print(start.x, end.x)
