quantities = [1, 3]
charges = quantities.map { it * 20 }
charges << 5
p charges
