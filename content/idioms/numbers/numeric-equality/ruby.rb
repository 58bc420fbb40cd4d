paid, due = 20.0, 20
p paid == due
p (paid % 1).zero?
