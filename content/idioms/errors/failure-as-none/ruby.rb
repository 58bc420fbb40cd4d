def rate(hits, total)
  100 * hits / total unless total.zero?
end

[[0, 4], [0, 0]].each do |hits, total|
  percent = rate(hits, total)
  puts percent ? "#{percent} percent" : "no data"
end
