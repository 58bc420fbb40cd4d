def rate(distance, hours) = hours.zero? ? 0.0 : distance / hours

puts "#{rate(9.0, 2.0)} #{rate(9.0, 0.0)}"
