["2048", "Zoë", "-7", ""].each do |text|
  digits = text.match?(/\A\d+\z/)
  letters = text.match?(/\A[[:alpha:]]+\z/)
  puts "#{digits} #{letters}"
end
