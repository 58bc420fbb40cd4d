rota = %w[ann bo cy di]
p rota.rotate(5)
