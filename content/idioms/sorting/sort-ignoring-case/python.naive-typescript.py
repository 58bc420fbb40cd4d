files = ["readme", "Makefile", "app", "TODO"]
print(sorted(files))
