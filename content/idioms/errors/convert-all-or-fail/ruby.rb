def parse_ids(parts)
  parts.map { Integer(it, 10) }
rescue ArgumentError
  []
end

p parse_ids(%w[4 8])
p parse_ids(%w[4 x])
