def counter():
    count = 0

    def advance():
        count += 1
        return count

    return advance


figure, table = counter(), counter()
print(figure(), figure(), table())
