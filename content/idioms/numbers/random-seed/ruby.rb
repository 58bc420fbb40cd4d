def draws(seed)
  rng = Random.new(seed)
  Array.new(5) { rng.rand(100) }
end

puts "#{draws(42) == draws(42)} #{draws(42) == draws(43)}"
