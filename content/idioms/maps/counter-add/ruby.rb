monday = { tea: 3, cake: 1 }
tuesday = { tea: 2, soup: 4 }
p monday.merge(tuesday) { |_, a, b| a + b }
