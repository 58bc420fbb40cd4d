seats = [14, 9, 14, 3, 9, 14]
p seats.tally.select { |_, count| count > 1 }.keys.sort
