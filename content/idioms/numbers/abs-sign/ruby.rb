change = -12
puts "#{change.abs} #{-0.5.abs}"
p change <=> 0
