net = 19.99r * 3
tax = net * 0.075r
puts format("%.2f %.2f", net, tax.round(2))
