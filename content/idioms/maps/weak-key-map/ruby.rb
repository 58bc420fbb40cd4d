class Connection; end

conn = Connection.new
labels = ObjectSpace::WeakKeyMap.new
labels[conn] = "primary"
puts labels[conn]
p labels.key?(Connection.new)
