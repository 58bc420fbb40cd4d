def quota(limit)
  limit ? "#{limit} left" : "unlimited"
end

puts quota(0)
puts quota(nil)
