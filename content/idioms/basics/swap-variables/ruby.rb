home, away = "Leeds", "York"
home, away = away, home
puts "#{home} #{away}"
