lines = [" milk", "# fruit", "figs "]
items = []
for line in lines:
    if not line.startswith("#"):
        items = items.append(line.strip())
print(items)
