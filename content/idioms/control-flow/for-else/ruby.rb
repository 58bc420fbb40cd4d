tables = [2, 4, 6]
[3, 8].each do |party|
  seats = tables.find { it >= party }
  puts seats ? "table for #{seats}" : "no table"
end
