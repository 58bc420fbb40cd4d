THOUSANDS = /\B(?=(\d{3})+\b)/

puts 1234567.to_s.gsub(THOUSANDS, ",")
puts format("%.2f", 9876.5).gsub(THOUSANDS, ",")
