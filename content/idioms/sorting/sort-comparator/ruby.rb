# The order that spells the largest number
p %w[3 30 9 34].sort { |a, b| b + a <=> a + b }
