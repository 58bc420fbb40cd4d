def power(base, n)
  result = 1
  n.times { result *= base }
  result
end

puts "#{power(2, 10)} #{power(7, 0)}"
