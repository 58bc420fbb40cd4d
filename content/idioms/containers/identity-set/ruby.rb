first = { item: "tea" }
second = { item: "tea" }
seen = Set.new.compare_by_identity
seen.merge([first, second, first])
p seen.size
