[199, 200, 299, 300].each do |status|
  puts "#{status} #{status.between?(200, 299)}"
end
