puts "#{-2.5.floor} #{-2.5.ceil}"
items, per_page = 45, 20
p items.ceildiv(per_page)
