class Meter:
    total: int

    def add(self, amount):
        self.total += amount


meter = Meter()
meter.add(3)
meter.add(4)
print(meter.total)
