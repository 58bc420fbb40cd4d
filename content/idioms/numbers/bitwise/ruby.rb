mode = 0b0110
puts "#{mode & 0b0011} #{mode | 0b0001} #{mode ^ 0b1111}"
p mode & ~0b0010
puts "#{mode << 2} #{mode >> 1}"
