rows = [[1, 2, 3], [4, 5, 6]]
p rows.transpose
