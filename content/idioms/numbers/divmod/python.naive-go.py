eggs = 75
boxes, loose = eggs / 12, eggs % 12
print(boxes, loose)
