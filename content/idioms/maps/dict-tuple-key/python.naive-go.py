from dataclasses import dataclass


@dataclass
class Point:
    x: int
    y: int


tiles = {Point(0, 0): "start"}
tiles[Point(2, 3)] = "gold"
print(tiles[Point(2, 3)])
print(Point(3, 2) in tiles)
