degree = Math::PI / 180
puts format("%.3f", Math.sin(30 * degree))
puts format("%.1f", Math.atan2(4, 3) / degree)
puts "#{Math.hypot(3, 4)} #{Math::PI}"
