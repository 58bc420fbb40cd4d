out = `echo ready | tr a-z A-Z`
raise "command failed" unless $?.success?
puts out.chomp
