puts 'C:\temp\new'
puts "caf\u00e9 says \"hi\""
