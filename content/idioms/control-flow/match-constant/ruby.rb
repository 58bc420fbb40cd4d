SSH = 22
HTTPS = 443

[443, 25].each do |port|
  case port
  when SSH then puts "shell"
  when HTTPS then puts "web"
  else puts "other"
  end
end
