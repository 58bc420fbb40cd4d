print "Name? "
name = $stdin.gets&.chomp || "stranger"
puts "Hello #{name}"
