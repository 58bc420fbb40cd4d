issued = 7
ticket = issued
issued += 1
puts "#{ticket} #{issued}"

puts issued += 1
