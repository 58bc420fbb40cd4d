days = 30
p days * 86_400_000
p 2**63 - 1
