header = "id,name".split(",")
p header == %w[id name]
p header == %w[name id]
