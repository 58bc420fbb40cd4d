z = (3 + 4i) * 1i
puts "#{z.real} #{z.imaginary} #{z.abs}"
