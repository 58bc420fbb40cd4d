hand = [7, 3, 7, 9]
i = hand.index(7)
hand.delete_at(i) if i
p hand
