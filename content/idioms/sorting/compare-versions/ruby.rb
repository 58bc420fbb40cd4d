versions = [[2, 0], [1, 10, 1], [1, 9, 5], [1, 10]]
p versions.sort
