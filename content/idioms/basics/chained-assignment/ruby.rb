wins = losses = 0
wins += 1
puts "#{wins} #{losses}"
