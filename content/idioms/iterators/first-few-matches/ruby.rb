squares = (1..1_000_000_000).lazy.map { it * it }
p squares.select { it % 10 == 6 }.first(3)
