mask = 180
puts "#{mask.to_s(2).count("1")} #{mask.bit_length}"
