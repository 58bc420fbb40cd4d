def serve(shots)
  shots.zero? ? "server misses" : receive(shots - 1)
end

def receive(shots)
  shots.zero? ? "receiver misses" : serve(shots - 1)
end

puts serve(5)
