granted = Set["read", "write"]
p Set["read", "admin"] <= granted
p granted.disjoint?(%w[admin billing])
