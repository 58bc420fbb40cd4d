issued = 7
ticket = issued
issued += 1
print(ticket, issued)

print(issued := issued + 1)
