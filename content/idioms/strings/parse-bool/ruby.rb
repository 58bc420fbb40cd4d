%w[true FALSE maybe].each do |text|
  flag = text.casecmp?("true")
  puts "#{flag} #{flag ? 1 : 0}"
end
