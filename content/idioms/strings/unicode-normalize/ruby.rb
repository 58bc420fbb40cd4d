split = "crème brûlée".unicode_normalize(:nfd)
p split == "crème brûlée"
puts split.delete("\u0300-\u036f")
