def ordered(a, b)
  a <= b ? [a, b] : [b, a]
end

low, high = ordered(17, 5)
puts "#{low} #{high}"
