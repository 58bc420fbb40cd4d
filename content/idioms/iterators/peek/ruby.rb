tokens = %w[- 4 2].each
puts "negative #{tokens.peek == "-"}"
rest = []
loop { rest << tokens.next }
p rest
