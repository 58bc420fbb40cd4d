prices = { "tea" => 4, "cake" => 0, "soup" => 9 }
paid = prices.select { |_, price| price.positive? }
puts "#{paid.keys} #{paid.values.sum} #{paid.values.max}"
