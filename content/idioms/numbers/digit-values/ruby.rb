digits = "4071".chars.map(&:to_i)
puts "#{digits} #{digits.sum}"
