defaults = {"timeout": 30, "retries": 3}
custom = {"timeout": 5}
merged = {*defaults, *custom}
print(merged)
