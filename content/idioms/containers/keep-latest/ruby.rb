recent = []
[21, 19, 40, 22, 25].each do |ping|
  recent << ping
  recent.shift if recent.size > 3
end
p recent
