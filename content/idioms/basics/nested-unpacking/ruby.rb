stop = ["Lisbon", [38.7, -9.1], 4]
name, (lat, _), _ = stop
puts "#{name} #{lat}"
