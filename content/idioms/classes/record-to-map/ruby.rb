Book = Data.define(:title, :year)

p Book.new("Emma", 1815).to_h
