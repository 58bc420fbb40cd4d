def hanoi(discs, source, target, spare)
  return if discs.zero?
  hanoi(discs - 1, source, spare, target)
  puts "#{source} to #{target}"
  hanoi(discs - 1, spare, target, source)
end

hanoi(2, "A", "C", "B")
