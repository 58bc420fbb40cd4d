def choose(n, k) = (1..k).reduce(1) { |c, i| c * (n - i + 1) / i }

p (1..25).reduce(1, :*)
puts "#{choose(52, 5)} #{choose(3, 5)}"
