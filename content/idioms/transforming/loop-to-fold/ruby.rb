words = %w[fig banana cherry]
longest, position =
  words.each_with_index.reduce(["", -1]) do |best, (word, i)|
    word.size > best.first.size ? [word, i] : best
  end
puts "#{longest} #{position}"
