items, pages = 0, 0
loop do
  pages += 1
  items -= 10
  break if items <= 0
end
puts pages
