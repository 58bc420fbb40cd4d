base = { cpu: 2, ram: 4 }
large = base.dup
large[:ram] = 64
p base
p large
