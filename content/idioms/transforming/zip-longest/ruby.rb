planned = [5, 8, 13]
done = [5]
size = [planned.size, done.size].max
p Array.new(size) { [planned.fetch(it, 0), done.fetch(it, 0)] }
