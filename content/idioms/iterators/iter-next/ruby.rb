rows = %w[name Noor].each
puts rows.next
puts rows.next
begin
  puts rows.next
rescue StopIteration
  puts "no more"
end
