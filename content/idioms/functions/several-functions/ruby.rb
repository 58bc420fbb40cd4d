scores = [7, 2, 9]
p %i[min max size].map { scores.public_send(it) }
