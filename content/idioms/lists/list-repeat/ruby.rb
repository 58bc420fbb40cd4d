p Array.new(4, 0)
p %w[on off] * 2
