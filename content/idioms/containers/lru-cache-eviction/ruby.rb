cache = {}
%w[home faq home shop].each do |page|
  cache.delete(page)
  cache[page] = page.size
  cache.shift if cache.size > 2
end
p cache.keys
