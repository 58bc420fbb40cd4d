ann_free = {9, 10, 14}
bo_free = {10, 14, 16}

print(sorted(ann_free | bo_free))
print(sorted(ann_free & bo_free))
