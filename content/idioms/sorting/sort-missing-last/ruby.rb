due = { "tax" => 15, "gym" => nil, "rent" => 1 }
p due.keys.sort_by { due[it] || Float::INFINITY }
