passed, total = 7, 9
puts format("%.1f%%", 100 * passed.fdiv(total))
