hosts = %w[Ada Bo Cy]
guests = %w[Xi Yan]
p hosts.take(guests.size).zip(guests).flatten(1)
