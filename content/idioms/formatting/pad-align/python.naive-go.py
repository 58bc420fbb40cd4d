item, width = "tea", 8
print(f"[{item:<8}]")
print(f"[{item:8}]")
print(f"[{item:<{width}}]")
