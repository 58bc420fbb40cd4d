def connect(retries: nil)
  retries ||= 3
  puts "retries #{retries}"
end

connect
connect(retries: 0)
