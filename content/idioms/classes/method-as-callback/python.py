class Till:
    def __init__(self):
        self.total = 0

    def add(self, cents):
        self.total += cents


def each_sale(handle):
    for cents in [250, 400]:
        handle(cents)


till = Till()
each_sale(till.add)
print(till.total)
