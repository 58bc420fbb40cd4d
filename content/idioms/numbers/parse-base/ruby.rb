puts "#{Integer("ff", 16)} #{Integer("1011", 2)}"
p Integer("0x1F")
