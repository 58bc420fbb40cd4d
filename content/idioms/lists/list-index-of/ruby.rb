columns = %w[id name email]
%w[email phone].each do |wanted|
  puts columns.index(wanted) || "no #{wanted}"
end
