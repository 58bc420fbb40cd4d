floors = { "ann" => 2, "bo" => 1, "cy" => 2 }
pairs = floors.map { |name, floor| [floor, name] }
p pairs.sort
