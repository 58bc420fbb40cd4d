def transaction
  puts "begin"
  yield
rescue
  puts "roll back"
  raise
else
  puts "commit"
end

transaction { puts "insert" }
# hide
begin
  transaction { raise "duplicate key" }
rescue RuntimeError => e
  puts e.message
end
