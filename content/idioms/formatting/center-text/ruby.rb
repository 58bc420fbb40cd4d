puts " Menu ".center(15, "=")
