deck = (0...52).to_a
deck.shuffle!
p deck == deck.sort
p deck.sort.first(3)
