line = "# ready?"
p line[0] == "#"
p line[-1] == "!"
