def download
  yield 50
  puts "done"
end

download {}
download { puts it }
