points = [[1, 10], [2, 40], [3, 90]]
xs, ys = points.transpose
p xs
p ys
