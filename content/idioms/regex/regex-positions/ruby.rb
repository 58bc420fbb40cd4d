"gate 12, seat 7".scan(/\d+/) do |number|
  start, stop = Regexp.last_match.offset(0)
  puts "#{number} #{start} #{stop}"
end
