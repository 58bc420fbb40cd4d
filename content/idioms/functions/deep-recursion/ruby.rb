def total(n)
  sum = 0
  n.downto(1) { sum += it }
  sum
end

puts total(100_000)
