items, pages = 0, 0
while True:
    pages += 1
    items -= 10
    if items <= 0:
        break
print(pages)
