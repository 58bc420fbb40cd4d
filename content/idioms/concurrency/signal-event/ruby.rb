ready = Queue.new

server = Thread.new do
  ready.pop
  puts "serving"
end

puts "cache warmed"
ready.close
server.join
