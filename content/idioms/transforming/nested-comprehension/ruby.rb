pixels = [[1, 2], [3, 4]]
p pixels.map { |row| row.map { |value| value * 10 } }
