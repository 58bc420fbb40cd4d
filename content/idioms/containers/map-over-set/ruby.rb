offsets = Set[-3, 3, 4]
p offsets.sum(&:abs)
