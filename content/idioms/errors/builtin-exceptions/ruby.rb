scores, ages = [7, 9], { "ann" => 31 }
[
  -> { scores.fetch(2) },
  -> { 10 / (scores[0] - 7) },
  -> { ages.fetch("bob") + 1 }
].each do |attempt|
  puts attempt.call
rescue KeyError
  puts "missing key"
rescue IndexError
  puts "bad index"
rescue ZeroDivisionError
  puts "zero divisor"
end
