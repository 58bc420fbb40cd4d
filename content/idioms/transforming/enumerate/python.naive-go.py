steps = ["fetch", "build", "deploy"]
for i, step in steps:
    print(i + 1, step)
