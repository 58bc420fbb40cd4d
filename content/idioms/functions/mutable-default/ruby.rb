VISITED = []

def remember(page, seen = VISITED) = seen << page

p remember("home")
p remember("cart")
