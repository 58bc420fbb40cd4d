class Item:
    def __init__(self, sku, cents, quantity):
        self.sku, self.cents, self.quantity = sku, cents, quantity

    def total(self):
        return self.cents * self.quantity


tea = Item("tea", 450, 2)
print(vars(tea))
print(tea.total())
print(tea == Item("tea", 450, 2))
