CACHE = {}
STATS = Hash.new(0)

def slug(title)
  STATS[CACHE.key?(title) ? :hits : :misses] += 1
  result = CACHE[title] = CACHE.delete(title) || title.downcase
  CACHE.shift if CACHE.size > 2
  result
end

%w[Home FAQ Home Shop FAQ].each { slug(it) }
puts "hits #{STATS[:hits]} misses #{STATS[:misses]}"
