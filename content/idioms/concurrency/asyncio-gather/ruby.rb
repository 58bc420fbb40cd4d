def fetch(delay)
  sleep delay / 1000.0
  "#{delay}ms"
end

threads = [200, 0, 100].map { |delay| Thread.new { fetch(delay) } }
p threads.map(&:value)
