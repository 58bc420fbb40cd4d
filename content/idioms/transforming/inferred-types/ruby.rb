def double_all(xs) = xs.map { it * 2 }

p double_all([1, 2, 3])
