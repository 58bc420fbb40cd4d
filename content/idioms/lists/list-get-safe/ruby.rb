words = %w[copy notes.txt]
[1, 2].each { |i| puts words.fetch(i, "stdout") }
