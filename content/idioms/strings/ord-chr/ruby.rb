puts "A".ord
puts ("A".ord + 2).chr
puts 0x1F680.chr(Encoding::UTF_8)
