def route(links, start, goal)
  queue = [[start]]
  seen = Set[start]
  while (path = queue.shift)
    return path if path.last == goal

    links.fetch(path.last, []).each do |stop|
      queue << [*path, stop] if seen.add?(stop)
    end
  end
end

links = { a: %i[b c], b: %i[a c], c: %i[d] }
p route(links, :a, :d)
