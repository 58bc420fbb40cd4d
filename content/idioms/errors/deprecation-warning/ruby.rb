def total(prices) = prices.sum

def add_up(prices)
  warn "use total", uplevel: 1, category: :deprecated
  total(prices)
end

puts add_up([3, 4])
