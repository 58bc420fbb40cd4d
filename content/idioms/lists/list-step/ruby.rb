samples = [10, 11, 12, 13, 14, 15, 16]
p samples.each_slice(3).map(&:first)
p samples[(1..).step(2)]
