payments = [50, -20, 35]
total = 0
p payments.map { total += it }
