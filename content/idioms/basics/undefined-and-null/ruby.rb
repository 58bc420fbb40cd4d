[{}, { phone: nil }, { phone: "555" }].each do |patch|
  if !patch.key?(:phone) then puts "keep"
  elsif patch[:phone].nil? then puts "clear"
  else puts "set #{patch[:phone]}"
  end
end
