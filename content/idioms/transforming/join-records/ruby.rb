users = [{ id: 1, name: "ann" }, { id: 2, name: "bo" }]
orders = [{ user: 2, item: "pen" }, { user: 9, item: "ink" }]
by_id = users.to_h { [it[:id], it] }
orders.each do |order|
  user = by_id[order[:user]]
  puts "#{user[:name]} #{order[:item]}" if user
end
