buttons = []
for i in range(3):
    buttons.append(lambda: print("button", i))
for press in buttons:
    press()
