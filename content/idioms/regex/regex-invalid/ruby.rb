["colou?r", "(colour"].each do |pattern|
  p "color, colour".scan(Regexp.new(pattern))
rescue RegexpError
  puts "bad pattern: #{pattern}"
end
