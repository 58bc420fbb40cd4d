spending = [["food", 12], ["rent", 700], ["food", 30]]
totals = Hash.new(0)
spending.each { |kind, amount| totals[kind] += amount }
p totals
