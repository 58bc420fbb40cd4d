row = { "name" => "Ada", "city" => "London" }
puts "#{row["name"]} of #{row["city"]}"
